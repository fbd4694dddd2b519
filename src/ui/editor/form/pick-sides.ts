import type { Direction } from "../../../parameters/direction.ts";
import {
  directionBetween,
  isRepeated,
  onEveryBlade,
  type Sides,
} from "../../../study/edits/directions.ts";
import { cancelPicking, highlight, startPicking, usePicking } from "../../state/picking.ts";
import { useForm } from "./form-state.ts";

/** What `pick` is given for the ground, which the model has no DOF for. */
export const PICKED_GROUND = "";

export const SECOND_SIDE_PROMPT = "Now click the other side.";

/** Marks DOFs on the model, unless a pick is using the marks. */
export function pointOut(direction: Direction = {}): void {
  if (!usePicking.getState().request) highlight(Object.keys(direction));
}

export function stopPointing(): void {
  cancelPicking();
  highlight([]);
}

/** Asks for one click on the model, or for a pair's two. What stood on every blade stays so. */
export function pickSides(
  current: Direction,
  paired: boolean,
  onPicked: (direction: Direction) => void,
): void {
  function finish(sides: Sides): void {
    const { ring } = useForm.getState();
    const repeats = ring && isRepeated(ring, [current]);
    onPicked(directionBetween(repeats ? onEveryBlade(ring, sides) : sides));
  }
  if (!paired) {
    startPicking("Click a point of the model.", (dof) => finish([dof, undefined]));
    return;
  }
  startPicking("Click the first side on the model.", (first) => {
    highlight([first]);
    startPicking(SECOND_SIDE_PROMPT, (second) =>
      finish([first, second === PICKED_GROUND || second === first ? undefined : second]),
    );
  });
}
