export default function Page() {
  return <h1 className="card text-muted">Welcome to the shop</h1>;
}
