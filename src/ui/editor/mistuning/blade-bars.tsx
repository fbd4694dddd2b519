import { useRef, useState, type KeyboardEvent, type PointerEvent, type ReactElement } from "react";
import { mistuneBlade, type PatternKey } from "../../../study/edits/mistuning.ts";
import { roundUp } from "../../controls/round-numbers.ts";
import { workspace } from "../../state/workbench.ts";
import { showQuantity } from "../form/field-units.ts";
import { PATTERN_WORDS } from "./pattern-words.ts";

export const PERCENT = { stored: "", shown: "%" };

const LEAST_REACH = 0.05;
/** A blade keeps some stiffness. */
const SOFTEST = -0.99;
/** A press that moves less than this only chooses the blade. */
const DRAG_PIXELS = 3;
const STEPS: Record<string, number | undefined> = {
  ArrowUp: 0.001,
  ArrowDown: -0.001,
  PageUp: 0.01,
  PageDown: -0.01,
};

interface BladeBarsProps {
  pattern: PatternKey;
  deviations: readonly number[];
  chosen: number;
  onChoose: (blade: number) => void;
}

/** A bar for each blade. Up and down change the chosen one; left and right choose another. */
export function BladeBars(props: BladeBarsProps): ReactElement {
  const { pattern, deviations, chosen, onChoose } = props;
  const { quantity, hint } = PATTERN_WORDS[pattern];
  const bars = useRef<HTMLDivElement>(null);
  const drag = useRef<{ startY: number; moved: boolean }>(undefined);
  // The axis holds still during a drag, or the bar would slip from under the pointer.
  const [heldReach, holdReach] = useState<number>();
  const reach = heldReach ?? roundUp(Math.max(LEAST_REACH, ...deviations.map(Math.abs)));

  function setDeviation(blade: number, deviation: number): void {
    const rounded = Math.max(Number(deviation.toFixed(4)), SOFTEST) || 0;
    workspace.edit((draft) => mistuneBlade(draft, pattern, blade, rounded), `blade ${blade}`);
  }

  function press({ currentTarget, pointerId, clientY, button }: PointerEvent<HTMLElement>): void {
    if (button !== 0) return;
    currentTarget.setPointerCapture(pointerId);
    currentTarget.focus();
    drag.current = { startY: clientY, moved: false };
    holdReach(reach);
  }

  function move({ currentTarget, clientY }: PointerEvent, blade: number): void {
    if (!drag.current) return;
    drag.current.moved ||= Math.abs(clientY - drag.current.startY) >= DRAG_PIXELS;
    if (!drag.current.moved) return;
    const { top, height } = currentTarget.getBoundingClientRect();
    const share = 1 - (2 * (clientY - top)) / height;
    setDeviation(blade, reach * Math.min(Math.max(share, -1), 1));
  }

  function release(): void {
    drag.current = undefined;
    holdReach(undefined);
    workspace.endGesture();
  }

  function handleKey(event: KeyboardEvent, blade: number): void {
    const { length } = deviations;
    const targets: Record<string, number | undefined> = {
      ArrowLeft: (blade + length - 1) % length,
      ArrowRight: (blade + 1) % length,
      Home: 0,
      End: length - 1,
    };
    const [step, target] = [STEPS[event.key], targets[event.key]];
    if (step !== undefined) setDeviation(blade, deviations[blade] + step);
    else if (event.key === "0" || event.key === "Delete") setDeviation(blade, 0);
    else if (target !== undefined) (bars.current?.children[target] as HTMLElement).focus();
    else return;
    event.preventDefault();
  }

  const labelEvery = roundUp(Math.max(1, Math.min(deviations.length / 6, 10)));
  return (
    <div className="blade-chart">
      <div className="blade-axis hint" aria-hidden>
        <span>{`+${showQuantity(reach, PERCENT)}`}</span>
        <span>0</span>
        <span>{`−${showQuantity(reach, PERCENT)}`}</span>
      </div>
      <div ref={bars} className="blade-bars" role="group" aria-label={`Each blade's ${quantity}`}>
        {deviations.map((deviation, blade) => {
          const text = showQuantity(deviation, PERCENT, 4);
          const height = (50 * Math.abs(deviation)) / reach;
          return (
            <div
              key={blade}
              className={blade === chosen ? "blade blade-chosen" : "blade"}
              role="slider"
              tabIndex={blade === chosen ? 0 : -1}
              title={`Blade ${blade + 1}: ${text}`}
              data-number={blade === 0 || (blade + 1) % labelEvery === 0 ? blade + 1 : undefined}
              aria-label={`Blade ${blade + 1}`}
              aria-orientation="vertical"
              aria-valuemin={-reach}
              aria-valuemax={reach}
              aria-valuenow={deviation}
              aria-valuetext={text}
              onFocus={() => onChoose(blade)}
              onPointerDown={press}
              onPointerMove={(event) => move(event, blade)}
              onLostPointerCapture={release}
              onKeyDown={(event) => handleKey(event, blade)}
              onKeyUp={workspace.endGesture}
            >
              <div style={{ height: `${height}%`, top: `${deviation > 0 ? 50 - height : 50}%` }} />
            </div>
          );
        })}
      </div>
      <p className="hint">{hint}</p>
    </div>
  );
}
