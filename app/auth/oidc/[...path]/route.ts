export { oidcRoute as GET, oidcRoute as OPTIONS, oidcRoute as POST } from "@/lib/http/api/oidc";
