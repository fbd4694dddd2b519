import type { PatternKey } from "../../../study/edits/mistuning.ts";

interface Words {
  tab: string;
  /** What the pattern changes on each blade. */
  quantity: string;
  hint: string;
}

export const PATTERN_WORDS: Record<PatternKey, Words> = {
  mistuning: {
    tab: "Blades",
    quantity: "stiffness",
    hint: "Drag a bar to stiffen or soften its blade.",
  },
  preloadScatter: {
    tab: "Preloads",
    quantity: "preload",
    hint: "Drag a bar to change the preload, slip force or mass of its blade's contacts.",
  },
  contactStiffnessScatter: {
    tab: "Contact stiffness",
    quantity: "contact stiffness",
    hint: "Drag a bar to stiffen or soften its blade's contacts.",
  },
};
