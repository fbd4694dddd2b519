/** A study with nothing that relies on its kind of structure, such as repeating around a wheel. */
import { analysisSchema, isResponse } from "../../analysis/schema.ts";
import { contactName, layOutOutputs } from "../../model/layout.ts";
import { loadSchema, type LoadSpec } from "../../model/loads.ts";
import { onSector, sectorsOf } from "../../model/ring.ts";
import type { Structure } from "../../model/structure.ts";
import { buildStructure, isWheel } from "../../model/structures.ts";
import { combineDirections, type Direction } from "../../parameters/direction.ts";
import type { Study } from "../schema.ts";
import { changeAnalysisKind } from "./analysis.ts";
import { optionOf } from "./blank.ts";
import { changeLaw } from "./change-law.ts";
import { splitContact } from "./contacts.ts";
import { directionsIn } from "./directions.ts";
import { sitsOnSeam } from "./repeating.ts";

/** A repeated force becomes one for each blade, lagging as the engine order has it. */
function spellOutLoad(load: LoadSpec, { ring, dofs, translation }: Structure): LoadSpec[] {
  const sectors = sectorsOf(ring, directionsIn(loadSchema, load));
  if (load.kind === "base") {
    const { direction = translation } = load;
    if (!load.direction && Object.keys(translation).length === dofs.length) return [load];
    const terms = sectors.map((each): [number, Direction] => [1, onSector(ring, direction, each)]);
    return [{ ...load, direction: combineDirections(...terms) }];
  }
  return sectors.map((sector) => {
    const lag = ring ? (360 * load.harmonic * ring.engineOrder * (sector ?? 0)) / ring.sectors : 0;
    const direction = onSector(ring, load.direction, sector);
    return { ...load, direction, phaseDeg: load.phaseDeg - (lag % 360) };
  });
}

/** Gives each contact that needs a seam the nearest law that names its directions instead. */
function withoutSeams(study: Study): Study {
  return study.contacts.reduce(
    (changed, contact, index) =>
      sitsOnSeam(contact)
        ? changeLaw(changed, index, "alphaDeg" in contact ? "wedge" : "jenkins").study
        : changed,
    study,
  );
}

/** The analysis that does a wheel's own kind's work on any structure. */
export function generalKind(analysis: Study["analysis"]): string {
  if (!optionOf(analysisSchema, analysis.kind).wheelOnly) return analysis.kind;
  return isResponse(analysis) ? "frequency-response" : "linear-modes";
}

/** `losses` has a sentence on each way in which the new study is not the old one. */
export function spellOut(old: Study): { study: Study; losses: string[] } {
  const structure = buildStructure(old.structure);
  const seated = old.contacts.flatMap((contact, index) =>
    sitsOnSeam(contact) ? [`"${contactName(contact, index)}"`] : [],
  );
  const kept = withoutSeams(old);
  const kind = generalKind(kept.analysis);
  const study = kind === kept.analysis.kind ? kept : changeAnalysisKind(kept, kind);
  const wheel = isWheel(old.structure) ? old.structure : undefined;
  const stiffened = wheel?.kind === "lumped-wheel" && wheel.speedRpm * wheel.stiffening > 0;
  const { stiffnessProportional, lossFactor } = old.damping;
  const losses = [
    seated.length > 0 &&
      `With no seam to sit on, ${seated.join(", ")} took a simpler law, under a fixed load.`,
    study !== kept && `The analysis is now "${optionOf(analysisSchema, kind).label}".`,
    wheel && wheel.speedRpm > 0 && `The stiffness stays as it is at ${wheel.speedRpm} rpm.`,
    stiffened &&
      stiffnessProportional + lossFactor > 0 &&
      "Damping that follows the stiffness now follows its centrifugal part too.",
    wheel && wheel.reduction.method !== "none" && "The model is no longer reduced.",
  ];
  return {
    study: {
      ...study.contacts.reduceRight((split, _, index) => splitContact(split, index), study),
      loads: study.loads.flatMap((load) => spellOutLoad(load, structure)),
      outputs: layOutOutputs(structure, study.outputs).map(({ name, direction, frame }) => ({
        name,
        direction,
        frame,
      })),
    },
    losses: losses.filter((loss) => typeof loss === "string"),
  };
}
