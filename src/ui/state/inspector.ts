import { createStore, type StoreApi } from "zustand/vanilla";
import type { JobOutcome } from "../../../workers/job.ts";
import type { SolverPool } from "../../../workers/solver-pool.ts";
import type { PointDetails } from "../../analysis/point-details.ts";
import type { Point } from "../../analysis/result.ts";
import type { Study } from "../../study/schema.ts";

interface Subject {
  study: Study;
  point: Point;
}

/** A point, its study and its details, which always belong together. */
export interface Inspection extends Subject {
  details: PointDetails;
}

export interface InspectorState {
  /** It lags behind the selection by the time that a worker takes. */
  inspection: Inspection | undefined;
  failure: string | undefined;
}

export interface Inspector {
  store: StoreApi<InspectorState>;
  inspect: (subject: Subject | undefined) => void;
}

const NOTHING: InspectorState = { inspection: undefined, failure: undefined };

/** Fetches the details of one point at a time, skipping those that are passed over meanwhile. */
export function createInspector(pool: Pick<SolverPool, "inspect">): Inspector {
  const store = createStore<InspectorState>(() => NOTHING);
  let wanted: Subject | undefined;
  let busy = false;

  async function catchUp(): Promise<void> {
    let subject: Subject | undefined;
    while (wanted && wanted !== subject) {
      subject = wanted;
      const outcome = await pool.inspect(subject.study, subject.point).outcome;
      publish(subject, outcome);
    }
    busy = false;
  }

  function publish(subject: Subject, outcome: JobOutcome<PointDetails>): void {
    if (!wanted) return;
    if (outcome.status === "done") {
      store.setState({ ...NOTHING, inspection: { ...subject, details: outcome.value } });
    } else {
      const failure =
        outcome.status === "crashed" ? outcome.message : "The point could not be read.";
      store.setState({ ...NOTHING, failure });
    }
  }

  function inspect(subject: Subject | undefined): void {
    if (subject?.point === wanted?.point) return;
    wanted = subject;
    if (!subject) store.setState(NOTHING);
    if (!subject || busy) return;
    busy = true;
    void catchUp();
  }

  return { store, inspect };
}
