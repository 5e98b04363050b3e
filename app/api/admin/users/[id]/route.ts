import { findUser } from "@/lib/admin/user-list";
import { deleteUser, updateUser } from "@/lib/admin/users";
import { adminEndpoints } from "@/lib/contracts/api/admin-endpoints";
import { mapResult } from "@/lib/contracts/result";
import { successBody } from "@/lib/http/api/bodies";
import { adminRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const GET = adminRoute(adminEndpoints.findUser, async ({ id }, { admin }) =>
  mapResult(await findUser(admin, { id }), (user) => ({ user })),
);

export const PATCH = adminRoute(adminEndpoints.updateUser, async ({ id, ...changes }, { admin }) =>
  mapResult(await updateUser(admin, { id }, changes), (user) => ({ user })),
);

export const DELETE = adminRoute(adminEndpoints.deleteUser, async ({ id }, { admin }) =>
  successBody(await deleteUser(admin, { id })),
);
