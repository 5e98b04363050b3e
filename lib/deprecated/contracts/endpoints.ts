/** @deprecated Import them from where these lines do. */
export { allEndpoints as endpoints } from "@/lib/contracts/api/all-endpoints";
export * from "@/lib/contracts/api/endpoint";
