/** What the panel shows: a drawing with its contacts and, given a solved point, its motion. */
import type { ContactDetails } from "../../analysis/point-details.ts";
import { layOutContacts } from "../../model/layout.ts";
import { onSector, sectorsOf } from "../../model/ring.ts";
import type { Ring } from "../../model/structure.ts";
import { buildStructure, type StructureSpec } from "../../model/structures.ts";
import type { ContactSpec } from "../../contact/contacts.ts";
import { unitsOf } from "../../study/units.ts";
import type { ResponseView } from "../../study/view/response-view.ts";
import { formatReading, frequencyReading } from "../response/chart/readings.ts";
import type { Inspection } from "../state/inspector.ts";
import { drawDrivenContact, drawStructure } from "./drawing/draw-structure.ts";
import type { Anchor, Drawing } from "./drawing/drawing.ts";
import { placeMarkers, type Marker } from "./markers.ts";
import { vibrationOf, type Vibration } from "./vibration.ts";

export interface Subject {
  drawing: Drawing;
  ring?: Ring;
  markers: readonly (Marker | undefined)[];
  /** In the markers' order; empty without a result, and in a linear analysis. */
  contacts: readonly ContactDetails[];
  vibration?: Vibration;
  /** Of the amplitudes. */
  unit?: string;
  /** Says which point the amplitudes belong to. */
  caption?: string;
}

export function subjectAtRest(spec: StructureSpec, contacts: readonly ContactSpec[]): Subject {
  const drawing = drawStructure(spec);
  const structure = buildStructure(spec);
  const markers = placeMarkers(drawing, layOutContacts(structure, contacts).contacts);
  return { drawing, ring: structure.ring, markers, contacts: [] };
}

function drivenContact([{ name, coordinates }]: readonly ContactDetails[]): Subject {
  const drawing = drawDrivenContact(coordinates);
  const own = coordinates.map((coordinate) => ({ direction: { [coordinate.name]: 1 } }));
  return { drawing, markers: placeMarkers(drawing, [{ name, coordinates: own }]), contacts: [] };
}

export function subjectOf(
  { study, point, details }: Inspection,
  frequencyUnit: ResponseView["frequencyUnit"] = null,
): Subject {
  const driven = study.analysis.kind === "prescribed-motion";
  const subject = driven
    ? drivenContact(details.contacts)
    : subjectAtRest(study.structure, study.contacts);
  // Drawings move by translations, and an output that the study does not list counts as one.
  const translationUnit = unitsOf({ ...study, outputs: [] }).ofOutput("", "peak");
  const reading = frequencyReading(study, frequencyUnit);
  const frequency = formatReading(reading.factor * point.frequency, reading);
  return {
    ...subject,
    caption:
      point.mode === undefined
        ? `Peak amplitude at ${frequency}`
        : `Mode ${point.mode} at ${frequency}`,
    contacts: details.contacts,
    vibration: vibrationOf(subject.drawing, details.dofs),
    unit: driven ? unitsOf(study).ofQuantity("amplitude") : translationUnit,
  };
}

export interface Highlight {
  anchor: Anchor;
  /** Only the first of a DOF that repeats around a ring is named. */
  name?: string;
}

export function highlightsOf({ drawing, ring }: Subject, names: readonly string[]): Highlight[] {
  return names.flatMap((name) =>
    sectorsOf(ring, [{ [name]: 1 }]).flatMap((sector) => {
      const [dof] = Object.keys(onSector(ring, { [name]: 1 }, sector));
      const index = drawing.dofs.indexOf(dof);
      return index < 0 ? [] : [{ anchor: drawing.anchors[index], name: sector ? undefined : name }];
    }),
  );
}
