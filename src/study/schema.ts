import * as z from "zod";
import { analysisSchema } from "../analysis/schema.ts";
import { contactSchema } from "../contact/contacts.ts";
import { dampingSchema } from "../model/damping.ts";
import { loadSchema } from "../model/loads.ts";
import { outputSchema } from "../model/outputs.ts";
import { structureSchema } from "../model/structures.ts";
import { field } from "../parameters/field.ts";
import { LIMITS } from "../parameters/limits.ts";
import { parameterStudySchema } from "./parameter-study/schema.ts";

export const STUDY_VERSION = 1;

export const studySchema = z.strictObject({
  version: field(z.literal(STUDY_VERSION), {
    label: "Version",
    help: "The version of the study format.",
    typical: STUDY_VERSION,
  }),
  title: field(z.string().max(500).default("Untitled study"), {
    label: "Title",
    help: "Shown above the plots and in the library.",
  }),
  notes: field(z.string().max(20_000).default(""), {
    label: "Notes",
    help: "Plain text on what the study is for.",
  }),
  structure: field(structureSchema, { label: "Structure", help: "The linear part of the model." }),
  damping: field(dampingSchema.prefault({}), {
    label: "Damping",
    help: "Damping added to the structure's own dashpots.",
  }),
  contacts: field(z.array(contactSchema).max(LIMITS.contacts).default([]), {
    label: "Contacts",
    entry: "Contact",
    help: "The nonlinear part of the model.",
  }),
  loads: field(z.array(loadSchema).max(LIMITS.loads).default([]), {
    label: "Loads",
    entry: "Load",
    help: "Forces and base motion.",
  }),
  outputs: field(z.array(outputSchema).max(LIMITS.outputs).default([]), {
    label: "Outputs",
    entry: "Output",
    help: "The motions that the result reports.",
  }),
  analysis: field(analysisSchema, { label: "Analysis", help: "What to compute." }),
  parameterStudy: field(parameterStudySchema.optional(), {
    label: "Parameter study",
    help: "Repeats the analysis while some fields vary.",
  }),
});

/** A checked study, with every default written out. */
export type Study = z.output<typeof studySchema>;

/** A study as it may be written, with defaults left out. */
export type StudyInput = z.input<typeof studySchema>;
