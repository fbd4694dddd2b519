import { ClipboardPaste, Dices } from "lucide-react";
import { useState, type ReactElement } from "react";
import * as z from "zod";
import { mistuningSchema } from "../../../model/mistuning.ts";
import { structureSchema } from "../../../model/structures.ts";
import { deviationsOf, MISTUNING, mistuneBlade } from "../../../study/edits/mistuning.ts";
import { Button } from "../../controls/button.tsx";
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

const deviationSchema = z.number().gt(-1);

function BladeField({ blade, deviation }: { blade: number; deviation: number }): ReactElement {
  const { input, problems } = useTyping(showNumber(deviation, PERCENT, 4), (text) => {
    const typed = readNumberFor(deviationSchema, text, PERCENT);
    workspace.edit((draft) => mistuneBlade(draft, blade, typed));
  });
  return (
    <Row
      info={{ label: `Blade ${blade + 1}`, help: "The change of the chosen blade's stiffness." }}
      path={[...MISTUNING, "values"]}
      problems={problems}
      control={(control) => <QuantityInput {...input} {...control} unit="%" />}
    />
  );
}

export function MistuningForm(): ReactElement | null {
  const structure = useForm(({ draft }) => draft.structure);
  const setSeed = useCommit([...MISTUNING, "seed"]);
  const [chosen, setChosen] = useState(0);
  const [pasting, setPasting] = useState(false);
  if (!("mistuning" in structure)) return null;
  const { mistuning, blades } = structure;
  const deviations = deviationsOf(structure);
  const blade = Math.min(chosen, blades - 1);
  return (
    <>
      <BladeBars deviations={deviations} chosen={blade} onChoose={setChosen} />
      <BladeField key={blade} blade={blade} deviation={deviations[blade]} />
      <Fields schema={mistuningSchema} path={MISTUNING} shows={(key) => key !== "values"} />
      <div className="toolbar">
        {"seed" in mistuning && (
          <Button icon={Dices} onClick={() => setSeed(mistuning.seed + 1)}>
            Draw again
          </Button>
        )}
        <Button icon={ClipboardPaste} onClick={() => setPasting(true)}>
          Paste values
        </Button>
      </div>
      <Fields
        schema={structureSchema}
        path={["structure"]}
        shows={(key) => key === "mistunedPart"}
      />
      {pasting && <PasteDialog blades={blades} onClose={() => setPasting(false)} />}
    </>
  );
}
