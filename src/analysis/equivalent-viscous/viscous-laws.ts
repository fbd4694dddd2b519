/** The contacts as the analysis saw them at one point, so that their loops are its ellipses. */
import type { ContactLaw } from "../../contact/law.ts";
import { movedTo } from "../../contact/rest-stiffness.ts";
import type { ModelContact } from "../../model/model.ts";
import { setScaled, setSum } from "../../numerics/dual.ts";
import type { Matrix } from "../../numerics/matrix.ts";
import { floorOf, type SlipProblem } from "./settle-slip.ts";
import { dashpotLengths, isSliding, stretched } from "./slip-ellipse.ts";
import type { PlacedDashpot, ViscousSystem } from "./viscous-system.ts";

/** `motion` holds the mean and the first harmonic of every contact coordinate. */
export function viscousContacts(
  system: ViscousSystem,
  problem: SlipProblem,
  motion: Matrix,
  omega: number,
): ModelContact[] {
  const describe = (
    dashpot: PlacedDashpot,
  ): { axes: number[]; damping: number[][]; slips: boolean } => {
    const axes = Array.from({ length: dashpot.size }, (_, step) => dashpot.axis + step);
    const slip = axes.flatMap((axis) => [...motion.row(dashpot.contact.offset + axis).subarray(1)]);
    const floor = floorOf(dashpot, problem);
    const lengths = dashpotLengths(slip, floor, problem.coefficients);
    const scale = omega && dashpot.force / omega;
    const [xx, xy, yx, yy] = stretched(
      { ...lengths, major: scale / lengths.major, minor: scale / lengths.minor },
      [1, 0, 0, 1],
    );
    return {
      axes,
      damping: [
        [xx, xy],
        [yx, yy],
      ],
      slips: isSliding(slip, floor),
    };
  };

  return system.rest.contacts.map((contact) => {
    const rest = system.rest.atContacts.subarray(contact.offset);
    const resting = movedTo(contact, rest, 1);
    const dashpots = system.dashpots.filter((each) => each.contact === contact).map(describe);
    const advance: ContactLaw["advance"] = ({ displacement, velocity, force, state, limit }) => {
      contact.coordinates.forEach(({ freeStiffness: k }, axis) => {
        setScaled(force[axis], k, displacement[axis], resting.force[axis][0] - k * rest[axis]);
        state[axis] = resting.state[axis];
      });
      limit.set(resting.limit);
      for (const { axes, damping, slips } of dashpots) {
        axes.forEach((axis, i) => {
          axes.forEach((by, j) => setSum(force[axis], 1, force[axis], damping[i][j], velocity[by]));
          state[axis] = slips ? "slip" : "stick";
        });
      }
    };
    return { ...contact, law: { sliders: 0, usesVelocity: true, odd: false, advance } };
  });
}
