import { useEffect, useRef, type ReactElement, type ReactNode } from "react";
import { onFrame } from "../state/clock.ts";

interface CursorProps {
  /** Its position in pixels at a phase from 0 to 1. */
  at: (phase: number) => [x: number, y: number];
  children: ReactNode;
}

/** A mark that follows the shared clock, moved without React so that a frame costs next to nothing. */
export function Cursor({ at, children }: CursorProps): ReactElement {
  const mark = useRef<SVGGElement>(null);
  useEffect(
    () =>
      onFrame((phase) => mark.current?.setAttribute("transform", `translate(${at(phase).join()})`)),
    [at],
  );
  return (
    <g ref={mark} className="chart-cursor">
      {children}
    </g>
  );
}
