export { oidcRoute as GET, oidcRoute as OPTIONS } from "@/lib/http/api/oidc";
