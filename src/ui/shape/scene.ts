import type { CameraView } from "../../study/view/shape-view.ts";
import type { Highlight, Subject } from "./subject.ts";

/** All that a frame depends on, but the phase, the pointer and the theme. */
export interface Scene {
  subject: Subject;
  amplitude: number;
  /** Whether the colours show the stress, which the subject then has. */
  byStress: boolean;
  camera: CameraView | null;
  selectedContact: number | undefined;
  highlights: readonly Highlight[];
  /** Whether the DOFs are shown as targets. */
  picking: boolean;
}
