import type { KeyboardEvent, ReactElement, ReactNode } from "react";

interface StepperProps {
  label: string;
  count: number;
  /** From 0. */
  index: number;
  /** What the chosen entry reads. */
  text: string;
  /** null returns to the entry that is chosen by itself. */
  onChange: (index: number | null) => void;
  legend?: ReactNode;
  children: ReactNode;
}

/** A chart with one entry chosen, which the keys move and the caption reads out. */
export function Stepper(props: StepperProps): ReactElement {
  const { label, count, index, text, onChange, legend, children } = props;
  function handleKey(event: KeyboardEvent): void {
    const targets: Partial<Record<string, number | null>> = {
      ArrowRight: Math.min(index + 1, count - 1),
      ArrowUp: Math.min(index + 1, count - 1),
      ArrowLeft: Math.max(index - 1, 0),
      ArrowDown: Math.max(index - 1, 0),
      Home: 0,
      End: count - 1,
      Escape: null,
    };
    const target = targets[event.key];
    if (target === undefined || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    onChange(target);
  }
  return (
    <div className="wheel-chart">
      <p className="wheel-caption" aria-hidden>
        <span>{text}</span>
        {legend}
      </p>
      <div
        className="wheel-stepper"
        role="slider"
        tabIndex={0}
        aria-label={label}
        aria-valuemin={1}
        aria-valuemax={count}
        aria-valuenow={index + 1}
        aria-valuetext={text}
        onKeyDown={handleKey}
      >
        {children}
      </div>
    </div>
  );
}
