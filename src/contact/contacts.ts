import type * as z from "zod";
import { defineFamily } from "../parameters/kinds.ts";
import { coulomb } from "./laws/coulomb.ts";
import { cubic } from "./laws/cubic.ts";
import { iwan } from "./laws/iwan.ts";
import { jenkins } from "./laws/jenkins.ts";
import { tanh } from "./laws/tanh.ts";
import { twoSidedStop } from "./laws/two-sided-stop.ts";
import { twoSlope } from "./laws/two-slope.ts";
import { unilateral } from "./laws/unilateral.ts";
import { wedge } from "./laws/wedge.ts";

export const { schema: contactSchema, build: buildContact } = defineFamily("law", [
  jenkins,
  coulomb,
  wedge,
  iwan,
  twoSlope,
  tanh,
  unilateral,
  twoSidedStop,
  cubic,
]);

export type ContactSpec = z.output<typeof contactSchema>;
