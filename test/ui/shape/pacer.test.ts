import { expect, it } from "vitest";
import { Pacer } from "../../../src/ui/shape/pacer.ts";

/** Draws whenever it is due, for ten simulated seconds at 60 Hz. */
function simulate(costOf, urgency) {
  const pacer = new Pacer();
  let frames = 0;
  let busy = 0;
  let free = 0;
  for (let tick = 0; tick < 600; tick++) {
    const now = (tick * 1000) / 60;
    if (now < free || !pacer.isDue(now, urgency)) continue;
    const cost = costOf(frames++);
    busy += cost;
    free = now + cost;
    pacer.record(now, free);
  }
  return { frames, busyShare: busy / 10_000 };
}

it("skips no cheap frame, even while solving", () => {
  expect(simulate(() => 3, "solving").frames).toBe(600);
});

it("leaves most of the time to the solver when frames are dear", () => {
  expect(simulate(() => 30, "animation").busyShare).toBeLessThan(0.5);
  expect(simulate(() => 30, "solving").busyShare).toBeLessThan(0.15);
});

it("does not slow down for one frame that was held up", () => {
  expect(simulate((frame) => (frame === 9 ? 490 : 3), "solving").frames).toBe(600 - 29);
});
