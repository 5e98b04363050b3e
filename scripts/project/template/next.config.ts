import { withPostern } from "postern/next";

export default withPostern({
  poweredByHeader: false,
  // Room for the files of the user import.
  experimental: { serverActions: { bodySizeLimit: "5mb" } },
});
