import { describe, expect, it } from "vitest";
import { findExample } from "../../../src/examples/examples.ts";
import { parseStudy, pointInspector } from "../../../src/index.ts";
import { cycleOfStates, stateAt, statesShown } from "../../../src/ui/shape/contact-states.ts";
import { highlightsOf, subjectAtRest, subjectOf } from "../../../src/ui/shape/subject.ts";
import { vibrationOf } from "../../../src/ui/shape/vibration.ts";
import { expectRelative, highestPoint, solve } from "../../support/studies.ts";

const example = (name, changes = {}) => parseStudy({ ...findExample(name).study, ...changes });

function atRest(name, changes?) {
  const { structure, contacts } = example(name, changes);
  return subjectAtRest(structure, contacts);
}

async function solvedSubject(name, choose = highestPoint) {
  const study = example(name);
  const point = choose((await solve(study)).points);
  return { point, subject: subjectOf({ study, point, details: pointInspector(study)(point) }) };
}

const anchorOf = ({ drawing }, dof) => drawing.anchors[drawing.dofs.indexOf(dof)];

describe("the vibration", () => {
  const { drawing } = atRest("duffing");
  const vibration = (...harmonics) =>
    vibrationOf(drawing, [
      {
        name: "mass",
        harmonics: harmonics.map(([amplitude, phaseDeg]) => ({ amplitude, phaseDeg })),
      },
    ]);

  it("sums all harmonics, without the mean", () => {
    const displacements = new Float64Array(3 * drawing.motions.length);
    vibration([7, 0], [2, 30], [0, 0], [0.5, -90]).displace(0.1, displacements);
    const angle = 0.2 * Math.PI;
    const expected = 2 * Math.cos(angle + Math.PI / 6) + 0.5 * Math.sin(3 * angle);
    expect(displacements[3 * drawing.anchors[0].motion]).toBeCloseTo(expected, 12);
  });

  it("finds a peak that lies between its samples, to the scale's three digits", () => {
    // sin θ + sin(3θ) / 3 peaks at θ = 45°, at 2√2 / 3; here θ is shifted by 5°.
    const { largest } = vibration([0, 0], [1, -85], [0, 0], [1 / 3, -75]);
    expectRelative(largest, (2 * Math.SQRT2) / 3, 1e-3);
  });

  it("reaches the peak that the solver reports for the beam's tip", async () => {
    const { point, subject } = await solvedSubject("blade-damper");
    expectRelative(subject.vibration.largest, point.outputs.tip.peak, 1e-3);
    expect(subject.unit).toBe("m");
    expect(statesShown(subject.groups)).toEqual(["slip", "stick"]);
  });

  it("of a mode is mass-normalised, and its contacts have no state", async () => {
    const { subject } = await solvedSubject("wheel-modes", (points) => points[2]);
    expect(subject.unit).toBe("1/√kg");
    expect(subject.captions.amplitude).toMatch(/^Mode 3 at [\d.]+ Hz$/);
    expect(subject.markers).toHaveLength(24);
    expect(statesShown(subject.groups)).toEqual([]);
  });

  it("of a prescribed motion moves the contact alone, by the prescribed amplitude", async () => {
    const { point, subject } = await solvedSubject("joint-loop", (points) => points[50]);
    expect(subject.drawing.dofs).toEqual(["tangent"]);
    expectRelative(subject.vibration.largest, point.amplitude, 1e-9);
  });
});

describe("a marker", () => {
  it("of the last damper stands between the last platform and the first", () => {
    const subject = atRest("tuned-wheel");
    const [last, first] = ["platform24", "platform1"].map((dof) => anchorOf(subject, dof));
    const { sides, position } = subject.markers[23];
    expect(sides).toEqual([last, first]);
    expect(position[0]).toBeCloseTo(last.position[0] / 2, 12);
  });

  it("leads to the ground, and stands clear of another on the same DOF", () => {
    const [damper] = example("blade-damper").contacts;
    const subject = atRest("blade-damper", { contacts: [damper, damper] });
    const [first, second] = subject.markers;
    expect(first.sides[0]).toBe(anchorOf(subject, "w3"));
    expect(second.position[1]).toBeLessThan(first.sides[1][1]);
  });

  it("shows the most telling state of its coordinates at the phase", () => {
    const contact = {
      coordinates: [
        { state: ["stick", "slip", "open", "open"] },
        { state: ["stick", "stick", "stick", "open"] },
      ],
    };
    const cycle = { states: cycleOfStates([contact]), lag: 0 };
    const states = [0, 0.25, 0.5, 0.75, 1].map((phase) => stateAt(cycle, phase));
    expect(states).toEqual(["stick", "slip", "stick", "open", "stick"]);
  });
});

it("highlights a repeated DOF on every blade, names it once, and skips unknown ones", () => {
  const subject = atRest("tuned-wheel");
  const highlights = highlightsOf(subject, ["next.platform", "tip7", "nothing"]);
  expect(highlights).toHaveLength(25);
  expect(highlights.filter(({ name }) => name)).toEqual([
    { name: "next.platform", anchor: anchorOf(subject, "platform2") },
    { name: "tip7", anchor: anchorOf(subject, "tip7") },
  ]);
});
