/** The studies that take one click. */
import { ChartColumn, ChartSpline, Search, Target, type LucideIcon } from "lucide-react";
import type { ReactElement } from "react";
import { isResponse } from "../../../analysis/schema.ts";
import { isWheel } from "../../../model/structures.ts";
import { fillIn, optionOf, optionsOf } from "../../../study/edits/blank.ts";
import { numbersNamed } from "../../../study/edits/varied.ts";
import {
  excitationField,
  preloadField,
  startDesignCurves,
  startOptimisation,
  withParameterStudy,
} from "../../../study/edits/vary.ts";
import { parameterStudySchema } from "../../../study/parameter-study/schema.ts";
import type { Study } from "../../../study/schema.ts";
import { Button } from "../../controls/button.tsx";
import { useForm } from "../../editor/form/form-state.ts";
import { startStudy } from "./start.ts";

interface StarterProps {
  icon: LucideIcon;
  start: (draft: Study) => Study;
  runs?: boolean;
  help?: string;
  disabled?: boolean;
  children: string;
}

function Starter({ start, runs, help, ...button }: StarterProps): ReactElement {
  return (
    <Button
      {...button}
      look="quiet"
      className="add"
      title={help}
      onClick={() => startStudy(start, runs)}
    />
  );
}

export function DesignStarters(): ReactElement {
  const draft = useForm((form) => form.draft);
  const [preload, excitation] = [preloadField(draft), excitationField(draft)];
  const hasCurves = draft.analysis.kind === "frequency-response";
  const setting = preload && numbersNamed(draft, preload)[0].info?.label.toLowerCase();
  return (
    <>
      <p className="hint">
        Any number can be swept or optimised, from the button beside its field.
      </p>
      {hasCurves && preload && (
        <Starter icon={ChartSpline} runs start={(study) => startDesignCurves(study, preload, true)}>
          {`Design curves against ${setting ?? ""}`}
        </Starter>
      )}
      {hasCurves && excitation && (
        <Starter icon={ChartSpline} runs start={(study) => startDesignCurves(study, excitation)}>
          Design curves against excitation
        </Starter>
      )}
      {isResponse(draft.analysis) && preload && (
        <Starter icon={Target} start={(study) => startOptimisation(study, preload)}>
          {`Find the best ${setting ?? ""}`}
        </Starter>
      )}
    </>
  );
}

const GOALS = optionsOf(optionOf(parameterStudySchema, "pattern-search").shape.goal);

export function MistuningStarters(): ReactElement {
  const responds = useForm(({ draft }) => isResponse(draft.analysis));
  const isTuned = useForm(
    ({ draft: { structure } }) => isWheel(structure) && structure.mistuning.pattern === "none",
  );
  return (
    <div className="group" role="group" aria-label="Statistics and searches">
      <div className="group-heading">
        <strong>Statistics and searches</strong>
      </div>
      {!responds && (
        <p className="hint">These compare peaks, so they need a response as the analysis.</p>
      )}
      <Starter
        icon={ChartColumn}
        disabled={!responds}
        start={(study) => withParameterStudy(study, "monte-carlo")}
      >
        Monte Carlo
      </Starter>
      {GOALS.map(({ tag, label, help, shape }) => (
        <Starter
          key={tag}
          icon={Search}
          help={help}
          disabled={!responds || (tag === "order" && isTuned)}
          start={(study) =>
            withParameterStudy(study, "pattern-search", { goal: fillIn(shape, {}) })
          }
        >
          {label}
        </Starter>
      ))}
    </div>
  );
}
