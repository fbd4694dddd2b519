/** The tuned wheel, then the sensitivity estimates, then each sample at every strength in turn. */
import { isCyclic, isMistuned, withoutMistuning } from "../../../model/model-spec.ts";
import { splitNumber } from "../../../model/ring.ts";
import { PATTERNS } from "../../../model/wheel/fields.ts";
import type { Study } from "../../schema.ts";
import type { CaseRequest } from "../case.ts";
import type { Plan } from "../plan.ts";
import { concludeMonteCarlo, ESTIMATE_ROLE, PERCENTILES } from "./conclude.ts";
import { levelsOf, scatterOn, streamsOf, type Level } from "./draws.ts";
import type { MonteCarloSpec } from "./schema.ts";
import { TUNED_CASE, wheelOf } from "./tuned-wheel.ts";

/** The estimate expands about a wheel on which every sector is like the next. */
function hasEstimate(spec: MonteCarloSpec, study: Study): boolean {
  return (
    spec.estimate &&
    ["linear-response", "frequency-response"].includes(study.analysis.kind) &&
    !(spec.keepsPatterns && isMistuned(study.structure)) &&
    isCyclic(withoutMistuning(study)) &&
    study.outputs.every(({ direction }) => !Object.keys(direction).some(splitNumber))
  );
}

function estimateAt(level: Level, { distribution }: MonteCarloSpec): CaseRequest {
  const perStrength = distribution === "uniform" ? 1 / Math.sqrt(3) : 1;
  const deviations = PATTERNS.map((key) => perStrength * level[key]);
  return {
    values: { strength: level.strength },
    settings: TUNED_CASE.settings,
    task: { kind: "sensitivity", deviations, percentiles: PERCENTILES },
    role: ESTIMATE_ROLE,
  };
}

export function planMonteCarlo(spec: MonteCarloSpec, study: Study): Plan {
  const wheel = wheelOf(study);
  const base = spec.keepsPatterns ? wheel : wheelOf(withoutMistuning(study));
  const { distribution } = spec;
  const levels = levelsOf(spec);
  const seedOf = streamsOf(spec.seed);
  const estimates = hasEstimate(spec, study) ? levels.map((level) => estimateAt(level, spec)) : [];
  const references = [TUNED_CASE, ...estimates];

  function sampleAt(index: number): CaseRequest {
    const [sample, level] = [Math.floor(index / levels.length), levels[index % levels.length]];
    const changed = PATTERNS.filter(
      (key) => level[key] > 0 || base[key].pattern !== wheel[key].pattern,
    );
    const settings = changed.map((key): [string, unknown] => {
      const scatter = { distribution, strength: level[key], seed: seedOf(sample, key) };
      return [`structure.${key}`, scatterOn(base[key], scatter, wheel.blades)];
    });
    return {
      values: { sample: sample + 1, strength: level.strength },
      settings: Object.fromEntries(settings),
      task: { kind: "peak" },
    };
  }

  const lanes = references.length + spec.samples * levels.length;
  return {
    lanes,
    expectedCases: lanes,
    async runLane(lane, evaluate) {
      await evaluate([references.at(lane) ?? sampleAt(lane - references.length)]);
    },
    conclude: (cases) => concludeMonteCarlo(levels, wheel.blades, cases),
  };
}
