import { listUsers } from "@/lib/admin/user-list";
import { createUser } from "@/lib/admin/users";
import { adminEndpoints } from "@/lib/contracts/api/admin-endpoints";
import { mapResult } from "@/lib/contracts/result";
import { adminRoute } from "@/lib/http/api/route";

export { preflight as OPTIONS } from "@/lib/http/api/route";

export const GET = adminRoute(adminEndpoints.listUsers, async (filter, { admin }) =>
  mapResult(await listUsers(admin, filter), ({ rows, older }) => ({ users: rows, next: older ?? null })),
);

export const POST = adminRoute(adminEndpoints.createUser, async (input, { admin }) =>
  mapResult(await createUser(admin, input), (user) => ({ user })),
);
