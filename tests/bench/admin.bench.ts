import { ADMIN } from "../support/server";
import { fillHistory } from "./history";
import { median, printTable, ratio, residentMegabytes, spread, timed } from "./measure";
import { onBench } from "./sides";

const ROUNDS = 9;
const PAGES = [
  "/admin/activity",
  "/admin/activity?outcome=failure",
  "/admin/activity?event=code_failed",
  "/admin/activity?email=user7@example.net",
  "/admin/activity?ip=203.0.113.9",
  "/admin/activity?email=nobody",
  "/admin/activity?purpose=invite",
  "/admin/stats?range=24h",
  "/admin/stats?range=30d",
];

/** Reads the whole export, and gives its rows, seconds and the server's most memory on the way. */
async function exportAll({ server }, headers) {
  let [lines, most] = [-1, 0];
  const milliseconds = await timed(async () => {
    for await (const chunk of (await fetch(`${server.origin}/api/admin/activity.csv`, { headers })).body) {
      lines += Buffer.from(chunk).toString("latin1").split("\n").length - 1;
      most = Math.max(most, residentMegabytes(server.pid));
    }
  });
  return { most, text: `${most} MB, ${lines} rows in ${(milliseconds / 1000).toFixed(1)} s` };
}

await onBench(async (bench) => {
  const sides = [];
  for (const events of [100_000, 1_000_000]) {
    const side = await bench.postern();
    await fillHistory(side.database, events);
    sides.push({ ...side, ...(await side.signIn(ADMIN)) });
  }

  const rows = [["Milliseconds", "100,000 events", "1,000,000 events", "Ratio"]];
  for (const path of PAGES) {
    const times = sides.map(() => []);
    for (let round = -3; round < ROUNDS; round++) {
      for (const [index, { http, headers }] of sides.entries()) {
        const milliseconds = await timed(() => http.send(path, headers));
        if (round >= 0) times[index].push(milliseconds);
      }
    }
    rows.push([path, ...times.map(spread), ratio(median(times[1]), median(times[0]))]);
  }
  const [small, large] = [
    await exportAll(sides[0], sides[0].headers),
    await exportAll(sides[1], sides[1].headers),
  ];
  printTable([
    ...rows,
    ["Export: the server's most memory", small.text, large.text, ratio(large.most, small.most)],
  ]);
});
