import type { CaseResult } from "../../study/parameter-study/case.ts";

function duration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

/** Counts the cases as they finish, and estimates the time left from the pace since the first. */
export function caseCounter(
  expected: number,
  known: readonly CaseResult[],
  now = (): number => performance.now(),
): (result: CaseResult) => { progress: number; caption: string } {
  let done = known.length;
  let failed = known.filter(({ status }) => status === "failed").length;
  let firstAt: number | undefined;

  return ({ status }) => {
    done++;
    if (status === "failed") failed++;
    // The first case bears the start of the workers, and perhaps a wheel's reduction.
    firstAt ??= now();
    const timed = done - known.length - 1;
    const secondsLeft = (((now() - firstAt) / timed) * (expected - done)) / 1000;
    const parts = [
      done <= expected ? `${done} of ${expected} cases` : `${done} cases`,
      ...(failed > 0 ? [`${failed} failed`] : []),
      ...(secondsLeft > 0 && timed > 0 ? [`about ${duration(secondsLeft)} left`] : []),
    ];
    return { progress: done / expected, caption: parts.join(", ") };
  };
}
