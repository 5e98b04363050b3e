export function report(standing: "ok" | "note" | "warn" | "FAIL", text: string): void {
  console.log(`${standing.padEnd(5)} ${text}`);
  if (standing === "FAIL") process.exitCode = 1;
}
