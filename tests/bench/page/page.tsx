// The twin of tests/bench/peer/app/account/page.jsx.
import { requireUser } from "@/lib/auth";

export default async function BenchPage() {
  return <h1>{(await requireUser()).email}</h1>;
}
