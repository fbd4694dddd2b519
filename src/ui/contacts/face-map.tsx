/** A face seen with y to the right and z upwards, as a list of its points that arrow keys walk. */
import {
  useEffect,
  useId,
  useRef,
  type CSSProperties,
  type KeyboardEvent,
  type ReactElement,
} from "react";
import type { Patch } from "../../contact/law.ts";
import { onFrame } from "../state/clock.ts";
import { workspace } from "../state/workbench.ts";
import { neighbourOf, type Spot } from "./face-spots.ts";

interface FaceMapProps {
  label: string;
  face: Patch;
  spots: readonly Spot[];
  chosen?: Spot;
  /** Absent to show each spot's state in time with the clock. */
  colourOf?: (spot: Spot) => string;
  describe: (spot: Spot) => string;
}

const ARROWS: Partial<Record<string, [axis: "y" | "z", sign: number]>> = {
  ArrowLeft: ["y", -1],
  ArrowRight: ["y", 1],
  ArrowDown: ["z", -1],
  ArrowUp: ["z", 1],
};

function boxOf(patch: Patch, face: Patch): CSSProperties {
  const share = (axis: "y" | "z", length: number): string =>
    `${(100 * length) / (face[axis][1] - face[axis][0])}%`;
  return {
    left: share("y", patch.y[0] - face.y[0]),
    width: share("y", patch.y[1] - patch.y[0]),
    bottom: share("z", patch.z[0] - face.z[0]),
    height: share("z", patch.z[1] - patch.z[0]),
  };
}

function choose({ parts: [{ index, cell }] }: Spot): void {
  workspace.setView("contacts", { index, cell });
}

export function FaceMap(props: FaceMapProps): ReactElement {
  const { label, face, spots, chosen, colourOf, describe } = props;
  const id = useId();
  const list = useRef<HTMLDivElement>(null);
  const animated = !colourOf;
  useEffect(() => {
    const marks = list.current?.children;
    if (!animated || !marks) return;
    return onFrame((phase) =>
      spots.forEach(({ states }, place) => {
        const name = `state-${states[Math.round(phase * states.length) % states.length]}`;
        const mark = marks.item(place);
        if (mark && mark.className !== name) mark.className = name;
      }),
    );
  }, [spots, animated]);

  function step(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    const end = { Home: spots[0], End: spots.at(-1) }[event.key];
    const next = arrow ? (chosen ? neighbourOf(spots, chosen, ...arrow) : spots[0]) : end;
    if (!next) return;
    event.preventDefault();
    choose(next);
  }

  return (
    <div
      ref={list}
      className="face-map"
      role="listbox"
      tabIndex={0}
      aria-label={label}
      aria-activedescendant={chosen && `${id}-${spots.indexOf(chosen)}`}
      onKeyDown={step}
    >
      {spots.map((spot, place) => (
        <div
          key={place}
          id={`${id}-${place}`}
          role="option"
          aria-selected={spot === chosen}
          aria-label={describe(spot)}
          title={describe(spot)}
          style={{ ...boxOf(spot.patch, face), backgroundColor: colourOf?.(spot) }}
          onClick={() => choose(spot)}
        />
      ))}
    </div>
  );
}
