import { layOutOutputs } from "../../../model/layout.ts";
import { respondsOnOneSector } from "../../../model/model-spec.ts";
import { splitNumber } from "../../../model/ring.ts";
import { buildStructure } from "../../../model/structures.ts";
import type { Study } from "../../../study/schema.ts";

/** Asked on every redraw, and answered by building the contacts. */
const known = new WeakMap<Study, ReadonlySet<string>>();

function findCopies(study: Study): Set<string> {
  if (!respondsOnOneSector(study)) return new Set();
  const repeats = study.outputs.map(({ direction }) => !Object.keys(direction).some(splitNumber));
  const placed = layOutOutputs(buildStructure(study.structure), study.outputs);
  const copies = placed.filter(
    ({ source }, i) => repeats[source] && placed[i - 1]?.source === source,
  );
  return new Set(copies.map(({ name }) => name));
}

/** Without the outputs of a tuned wheel that only repeat the first blade's amplitude. */
export function distinctOutputs(study: Study, names: readonly string[]): string[] {
  const copies = known.get(study) ?? findCopies(study);
  known.set(study, copies);
  return names.filter((name) => !copies.has(name));
}
