// The benchmarks are under tests/bench, and docs/performance.md explains them.
import { exitWith } from "./support/exit";
import { runTool } from "./support/spawn";

const BENCHMARKS = ["peer", "admin", "import", "timing", "faults", "neighbours", "mail"];

const [name = "peer"] = process.argv.slice(2);
if (!BENCHMARKS.includes(name)) exitWith(`Usage: npm run bench -- [${BENCHMARKS.join("|")}]`);
if (process.platform !== "linux") exitWith("The benchmarks read /proc, so they need Linux.");

console.log("Building…");
if (!(await runTool("next", ["build"], {}, "ignore")))
  exitWith("The build failed. Run `npm run build` to see why.");
await import(`../tests/bench/${name}.bench.ts`).catch(exitWith);
process.exit();
