import { readFileSync } from "node:fs";
import { runStudy } from "../../src/index.ts";
import { compareResults } from "../support/compare-curves.ts";
import { referenceNames, referenceResult, referenceStudy } from "../support/reference-cases.ts";

const WARM_RUNS = 3;

/** `peerFiles` maps a case's name to a result file that another solver wrote for it. */
export async function benchReferenceCases(peerFiles) {
  const rows = {};
  for (const name of referenceNames) {
    const study = referenceStudy(name);
    const first = await runStudy(study);
    let warm = Infinity;
    for (let run = 0; run < WARM_RUNS; run++) {
      warm = Math.min(warm, (await runStudy(study)).stats.solveMs);
    }
    const worst = Math.max(...Object.values(compareResults(referenceResult(name), first)));
    rows[name] = {
      points: first.stats.points,
      "first ms": Math.round(first.stats.solveMs),
      "warm ms": Math.round(warm),
      "worst error %": Number((100 * worst).toFixed(2)),
    };
    if (peerFiles.has(name)) {
      const peer = JSON.parse(readFileSync(peerFiles.get(name), "utf8")).stats.solveMs;
      rows[name]["peer / first"] = Math.round(peer / first.stats.solveMs);
      rows[name]["peer / warm"] = Math.round(peer / warm);
    }
  }
  console.table(rows);
  console.log(`Peak resident memory: ${Math.round(process.resourceUsage().maxRSS / 1024)} MB\n`);
}
