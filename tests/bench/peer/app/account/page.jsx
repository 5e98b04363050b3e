import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { auth } from "../../auth.jsx";

export default async function AccountPage() {
  const { user } = (await auth.api.getSession({ headers: await headers() })) ?? redirect("/");
  return <h1>{user.email}</h1>;
}
