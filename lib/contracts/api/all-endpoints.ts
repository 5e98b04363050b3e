import { adminEndpoints } from "./admin-endpoints";
import { endpoints } from "./endpoints";

export const allEndpoints = { ...endpoints, ...adminEndpoints };
