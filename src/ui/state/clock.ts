/** The phase of the cycle, from 0 to 1, at which every animated view shows the selected point. */
import { workspace } from "./workbench.ts";

type Listener = (phase: number) => void;

const CYCLE_MS = 2400;

const listeners = new Set<Listener>();
let phase = 0;
/** The workspace for which the wish for less motion has been heeded. */
let heeded: number | undefined;
let frame: number | undefined;
let stopFollowing: (() => void) | undefined;

function announce(next: number): void {
  phase = next;
  for (const listener of listeners) listener(phase);
}

function play(last: number): void {
  frame = requestAnimationFrame((now) => {
    play(now);
    announce((phase + Math.max(now - last, 0) / CYCLE_MS) % 1);
  });
}

function halt(): void {
  if (frame !== undefined) cancelAnimationFrame(frame);
  frame = undefined;
}

function followView(): void {
  const { view, opened } = workspace.store.getState();
  const { paused, phase: held } = view.shape;
  const isNew = heeded !== opened;
  heeded = opened;
  if (isNew && !paused && matchMedia("(prefers-reduced-motion: reduce)").matches) {
    setPaused(true);
  } else if (paused) {
    halt();
    if (phase !== held) announce(held);
  } else if (frame === undefined) {
    play(performance.now());
  }
}

/** Pausing holds the present phase, so that a link shows the same instant. */
export function setPaused(paused: boolean): void {
  workspace.setView("shape", { paused, phase });
}

/** Calls `listener` now, on each frame while playing, and when a held phase is changed. */
export function onFrame(listener: Listener): () => void {
  stopFollowing ??= workspace.store.subscribe(followView);
  followView();
  listeners.add(listener);
  listener(phase);
  return () => {
    listeners.delete(listener);
    if (listeners.size > 0) return;
    halt();
    stopFollowing?.();
    stopFollowing = undefined;
  };
}
