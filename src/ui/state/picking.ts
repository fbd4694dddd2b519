import { create } from "zustand";

/** How the forms and the 3D model point things out to each other. */
interface PickingState {
  /** Set while a form waits for a click on the model. */
  request: { prompt: string; onPick: (dof: string) => void } | undefined;
  /** DOFs to mark on the model. On a wheel these may be names such as "next.platform". */
  highlighted: readonly string[];
}

export const usePicking = create<PickingState>(() => ({ request: undefined, highlighted: [] }));

export function startPicking(prompt: string, onPick: (dof: string) => void): void {
  usePicking.setState({ request: { prompt, onPick } });
}

export function cancelPicking(): void {
  usePicking.setState({ request: undefined });
}

/** Answers the request. Its handler may start another. */
export function pick(dof: string): void {
  const { request } = usePicking.getState();
  cancelPicking();
  request?.onPick(dof);
}

export function highlight(dofs: readonly string[]): void {
  usePicking.setState({ highlighted: dofs });
}
