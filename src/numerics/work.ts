/**
 * A long computation as a generator. It yields what it finds, and `undefined` wherever it has found
 * nothing yet but may be paused or dropped.
 */
export type Work<Found, Result> = Generator<Found | undefined, Result>;

/** Does the work without pausing, and drops what it finds on the way. */
export function finish<Result>(work: Work<unknown, Result>): Result {
  let step = work.next();
  while (!step.done) step = work.next();
  return step.value;
}

/** The same work as a part of another, which pauses in place of each thing that it finds. */
export function* quietly<Result>(work: Work<unknown, Result>): Work<never, Result> {
  let step = work.next();
  for (; !step.done; step = work.next()) yield;
  return step.value;
}
