export { preparePage as proxy } from "./lib/http/proxy/prepare-page";

// Pages only. Even a proxy that did nothing would cost the JSON routes a third of their throughput.
export const config = { matcher: "/((?!auth/|auth_codes|api/|_next/|icon\\.svg|robots\\.txt).*)" };
