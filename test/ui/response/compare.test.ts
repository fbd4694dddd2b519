import { describe, expect, it } from "vitest";
import { parseStudy } from "../../../src/study/parse-study.ts";
import { differences, summarise } from "../../../src/ui/response/compare/differences.ts";
import { limitsOf } from "../../../src/ui/response/compare/limits.ts";
import { example, solve, withContact } from "./scenes.ts";

const blade = example("blade-damper");

describe("the linear limits", () => {
  const kept = (before, after) => {
    const known = limitsOf(before);
    return limitsOf(after, known).map((limit, index) => limit === known[index]);
  };

  it.each([
    ["blade-damper", { slipForce: 3 }, [true, true]],
    ["blade-damper", { kt: 1e5 }, [true, false]],
    ["bolted-joint", { slipForce: 800 }, [true, true]],
    ["wedge-damper", { centrifugalForce: 400 }, [true, true]],
    ["shroud-liftoff", { preload: 50 }, [true, true]],
    ["shroud-liftoff", { preload: -5 }, [false, false]],
  ])(
    "of %s are kept after %j just where solving again gives the same",
    async (name, change, same) => {
      const studies = [example(name), withContact(example(name), change)];
      expect(kept(...studies)).toEqual(same);
      const [before, after] = await Promise.all(
        studies.map((study) => Promise.all(limitsOf(study).map((limit) => solve(limit.study)))),
      );
      const agree = before.map(
        ({ header }, index) =>
          Math.abs(header.summary.peakAmplitude / after[index].header.summary.peakAmplitude - 1) <
          1e-9,
      );
      expect(agree).toEqual(same);
    },
  );

  it("are solved again where a static load may open a contact", () => {
    const shroud = example("shroud-liftoff");
    const loads = [...shroud.loads, { direction: { z: 1 }, amplitude: -200, harmonic: 0 }];
    const pulled = parseStudy({ ...shroud, loads });
    expect(kept(pulled, withContact(pulled, { preload: 100 }))).toEqual([false, false]);
  });

  it("exist only for a nonlinear response with friction", () => {
    const without = [
      example("duffing"),
      example("damper-mode"),
      withContact(blade, { enabled: false }),
    ];
    expect(without.flatMap((study) => limitsOf(study))).toEqual([]);
  });
});

describe("what a pin differs in", () => {
  const changed = (changes) => parseStudy({ ...blade, ...changes });
  const [damper] = blade.contacts;

  it("is its own value, with label and unit", () => {
    expect(differences(withContact(blade, { slipForce: 1500 }), blade)).toEqual([
      "Slip force 1.5 kN",
    ]);
    expect(differences(withContact(blade, { slipForce: 30.001 }), blade)).toEqual([
      "Slip force 30.001 N",
    ]);
    expect(differences(withContact(blade, { enabled: false }), blade)).toEqual(["Enabled off"]);
  });

  it("has the unit that its field has", () => {
    const pair = (change, ...values) => values.map((value) => changed(change(value)));
    const damped = (modalRatio) => ({ damping: { modalRatio } });
    const shaken = (amplitude) => ({ loads: [{ kind: "base", quantity: "velocity", amplitude }] });
    const hinged = (slipForce) => ({ contacts: [{ ...damper, tangent: { r4: 1 }, slipForce }] });
    expect(differences(...pair(damped, 0.005, 0.01))[0]).toMatch(/ 0\.5%$/);
    expect(differences(...pair(shaken, 0.002, 0.003))).toEqual(["Amplitude 2 mm/s"]);
    expect(differences(...pair(hinged, 2, 3))).toEqual(["Slip force 2 N·m"]);
  });

  it("is nothing for a title or notes", () => {
    expect(summarise(differences(changed({ title: "A", notes: "B" }), blade))).toBe("same as now");
  });

  it("names the contact among several, and counts one change made to many", () => {
    const pair = (...forces) =>
      changed({
        contacts: forces.map((slipForce, index) => ({ ...damper, name: `D${index}`, slipForce })),
      });
    expect(differences(pair(1, 2), pair(1, 3))).toEqual(["Slip force 2 N (D1)"]);
    expect(differences(pair(2, 2), pair(3, 3))).toEqual(["Slip force 2 N (2 times)"]);
    expect(differences(pair(1, 2), blade)).toEqual(["Contacts: 2"]);
  });

  it("names another law, analysis or pattern once, not by each of its fields", () => {
    expect(differences(changed({ contacts: example("bolted-joint").contacts }), blade)).toEqual([
      "Iwan joint",
    ]);
    expect(differences(example("damper-mode"), blade)).toEqual(["Analysis: Nonlinear mode"]);
    expect(differences(example("tuned-wheel"), example("mistuned-wheel"))).toEqual([
      "Mistuning: Tuned",
    ]);
  });

  it("notices a direction, and shortens a long list", () => {
    expect(differences(withContact(blade, { tangent: { w4: 1 } }), blade)).toEqual([
      "Tangent differs",
    ]);
    expect(summarise(["a", "b", "c", "d", "e"])).toBe("a, b, c and 2 more");
  });
});
