import { ClipboardPaste, Dices } from "lucide-react";
import { useState, type ReactElement } from "react";
import * as z from "zod";
import { mistuningSchema } from "../../../model/mistuning.ts";
import { isWheel, structureSchema, type WheelSpec } from "../../../model/structures.ts";
import { PATTERNS } from "../../../model/wheel/fields.ts";
import {
  deviationsOf,
  isPatternKey,
  mistuneBlade,
  nextSeed,
  seedsBesides,
  type PatternKey,
} from "../../../study/edits/mistuning.ts";
import { Button } from "../../controls/button.tsx";
import { Segmented } from "../../controls/segmented.tsx";
import { MistuningStarters } from "../../parameter-study/form/starters.tsx";
import { workspace } from "../../state/workbench.ts";
import { useCommit } from "../form/commit.ts";
import { showNumber } from "../form/field-units.ts";
import { Fields } from "../form/fields.tsx";
import { useForm } from "../form/form-state.ts";
import { QuantityInput } from "../form/number-field.tsx";
import { readNumberFor } from "../form/read-typed.ts";
import { Row } from "../form/row.tsx";
import { useTyping } from "../form/use-typing.ts";
import { BladeBars, PERCENT } from "./blade-bars.tsx";
import "./mistuning.css";
import { PasteDialog } from "./paste-dialog.tsx";
import { PATTERN_WORDS } from "./pattern-words.ts";

const deviationSchema = z.number().gt(-1);

const CHOICES = PATTERNS.map((value) => ({ value, label: PATTERN_WORDS[value].tab }));

interface BladeFieldProps {
  pattern: PatternKey;
  blade: number;
  deviation: number;
}

function BladeField({ pattern, blade, deviation }: BladeFieldProps): ReactElement {
  const { input, problems } = useTyping(showNumber(deviation, PERCENT, 4), (text) => {
    const typed = readNumberFor(deviationSchema, text, PERCENT);
    workspace.edit((draft) => mistuneBlade(draft, pattern, blade, typed));
  });
  const help = `The change of the chosen blade's ${PATTERN_WORDS[pattern].quantity}.`;
  return (
    <Row
      info={{ label: `Blade ${blade + 1}`, help }}
      path={["structure", pattern, "values"]}
      problems={problems}
      control={(control) => <QuantityInput {...input} {...control} unit="%" />}
    />
  );
}

function PatternForm({ wheel, pattern }: { wheel: WheelSpec; pattern: PatternKey }): ReactElement {
  const path = ["structure", pattern];
  const setSeed = useCommit([...path, "seed"]);
  const [chosen, setChosen] = useState(0);
  const [pasting, setPasting] = useState(false);
  const { blades, [pattern]: spec } = wheel;
  const deviations = deviationsOf(wheel, pattern);
  const blade = Math.min(chosen, blades - 1);
  return (
    <>
      <BladeBars pattern={pattern} deviations={deviations} chosen={blade} onChoose={setChosen} />
      <BladeField key={blade} pattern={pattern} blade={blade} deviation={deviations[blade]} />
      <Fields schema={mistuningSchema} path={path} shows={(key) => key !== "values"} />
      {"seed" in spec && seedsBesides(wheel, pattern).includes(spec.seed) && (
        <p className="hint">Another pattern has this seed, so the two rise and fall together.</p>
      )}
      <div className="toolbar">
        {"seed" in spec && (
          <Button icon={Dices} onClick={() => setSeed(nextSeed(wheel, pattern))}>
            Draw again
          </Button>
        )}
        <Button icon={ClipboardPaste} onClick={() => setPasting(true)}>
          Paste values
        </Button>
      </div>
      {pasting && (
        <PasteDialog pattern={pattern} blades={blades} onClose={() => setPasting(false)} />
      )}
    </>
  );
}

export function MistuningForm(): ReactElement | null {
  const structure = useForm(({ draft }) => draft.structure);
  const faulty = useForm(({ issues }) => issues.map(({ path }) => path[1]).find(isPatternKey));
  const used = PATTERNS.find((key) => isWheel(structure) && structure[key].pattern !== "none");
  const [chosen, setChosen] = useState(faulty ?? used ?? "mistuning");
  const [seenFaulty, setSeenFaulty] = useState(faulty);
  if (faulty !== seenFaulty) {
    setSeenFaulty(faulty);
    setChosen(faulty ?? chosen);
  }
  if (!isWheel(structure)) return null;
  return (
    <>
      <div className="pattern-choice">
        <Segmented label="What differs" value={chosen} onChange={setChosen} options={CHOICES} />
      </div>
      <PatternForm key={chosen} wheel={structure} pattern={chosen} />
      <Fields
        schema={structureSchema}
        path={["structure"]}
        shows={(key) => key === "mistunedPart" && chosen === "mistuning"}
      />
      <MistuningStarters />
    </>
  );
}
