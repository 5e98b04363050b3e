import { findUser } from "@/lib/admin/user-list";
import { deleteUser, updateUser } from "@/lib/admin/users";
import { endpoints } from "@/lib/contracts/api/endpoints";
import { mapResult } from "@/lib/contracts/result";
import { successBody } from "@/lib/http/api/bodies";
import { adminRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const GET = adminRoute(endpoints.findUser, async ({ id }, { admin }) =>
  mapResult(await findUser(admin, { id }), (user) => ({ user })),
);

export const PATCH = adminRoute(endpoints.updateUser, async ({ id, ...changes }, { admin }) =>
  mapResult(await updateUser(admin, { id }, changes), (user) => ({ user })),
);

export const DELETE = adminRoute(endpoints.deleteUser, async ({ id }, { admin }) =>
  successBody(await deleteUser(admin, { id })),
);
