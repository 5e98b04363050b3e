export function register(): void {
  console.log("Notes is starting");
}
