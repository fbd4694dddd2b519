import { Crosshair, Plus, Sigma, X } from "lucide-react";
import { useEffect, useId, useState, type ReactElement } from "react";
import * as z from "zod";
import type { Direction } from "../../../parameters/direction.ts";
import { directionBetween, sidesOf, withSide } from "../../../study/edits/directions.ts";
import { movingDofs } from "../../../study/edits/places.ts";
import { Button, IconButton } from "../../controls/button.tsx";
import { useCommit } from "./commit.ts";
import { DofSelect } from "./dof-select.tsx";
import { useForm, useValue } from "./form-state.ts";
import { Problems, useFieldIssues } from "./issues.tsx";
import { pickSides, pointOut, stopPointing } from "./pick-sides.ts";
import { Help, type FieldProps } from "./row.tsx";
import { Weights } from "./weights.tsx";

export function DirectionField({ schema, info, path }: FieldProps): ReactElement {
  const id = useId();
  const direction = useValue(path) as Direction | undefined;
  const ring = useForm((form) => form.ring);
  const commit = useCommit(path);
  const messages = useFieldIssues(path);
  const [general, setGeneral] = useState(false);
  const sides = direction && !general ? sidesOf(direction) : undefined;
  const paired = path[0] === "contacts";
  // A pick that outlived its field would write to whichever entry took its place.
  useEffect(() => stopPointing, []);

  function change(changed: Direction | undefined): void {
    commit(changed);
    pointOut(changed);
  }

  const tools = direction ? (
    <>
      <IconButton
        icon={Crosshair}
        label="Pick on the model"
        onClick={() => pickSides(direction, paired, commit)}
      />
      <IconButton
        icon={Sigma}
        label="General weights"
        aria-pressed={!sides}
        disabled={!sidesOf(direction)}
        onClick={() => setGeneral(!general)}
      />
      {z.safeParse(schema, undefined).success && (
        <IconButton icon={X} label={`Remove ${info.label}`} onClick={() => change(undefined)} />
      )}
    </>
  ) : (
    <Button
      icon={Plus}
      look="quiet"
      className="add"
      onClick={() => change({ [movingDofs(useForm.getState().draft)[0]]: 1 })}
    >
      Add
    </Button>
  );

  return (
    <div
      className="direction"
      role="group"
      aria-labelledby={id}
      onPointerEnter={() => pointOut(direction)}
      onPointerLeave={() => pointOut()}
      onFocus={() => pointOut(direction)}
      onBlur={() => pointOut()}
    >
      <div className="group-heading">
        <span id={id} title={info.help}>
          {info.label}
        </span>
        {tools}
      </div>
      <Help>{info.help}</Help>
      {sides &&
        ([0, 1] as const).map((side) => (
          <div key={side} className="row side">
            <label htmlFor={`${id}-${side}`}>{side === 0 ? "At" : "Against"}</label>
            <DofSelect
              id={`${id}-${side}`}
              withGround
              dof={sides[side]}
              aria-invalid={messages.length > 0}
              onChange={(dof) => change(directionBetween(withSide(ring, sides, side, dof)))}
            />
          </div>
        ))}
      {direction && !sides && (
        <Weights
          direction={direction}
          onChange={(changed) => {
            setGeneral(true);
            change(changed);
          }}
        />
      )}
      <Problems messages={messages} />
    </div>
  );
}
