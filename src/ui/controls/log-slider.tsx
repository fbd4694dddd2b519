import { useId, type ReactElement } from "react";
import "./log-slider.css";

interface LogSliderProps {
  label: string;
  help: string;
  unit: string;
  min: number;
  max: number;
  value: number;
  onChange: (value: number) => void;
}

const STEPS_PER_DECADE = 50;

const positionOf = (value: number): number => Math.round(Math.log10(value) * STEPS_PER_DECADE);

/** Rounded, so that the number shown is the very number solved for. */
const valueAt = (position: number): number =>
  Number((10 ** (position / STEPS_PER_DECADE)).toPrecision(3));

export function LogSlider(props: LogSliderProps): ReactElement {
  const { label, help, unit, min, max, value, onChange } = props;
  const id = useId();
  return (
    <div className="log-slider">
      <div className="log-slider-row">
        <label htmlFor={id}>{label}</label>
        <span className="log-slider-value">{`${value} ${unit}`}</span>
      </div>
      <input
        id={id}
        type="range"
        min={positionOf(min)}
        max={positionOf(max)}
        value={positionOf(Math.max(value, min))}
        aria-valuetext={`${value} ${unit}`}
        aria-describedby={`${id}-help`}
        onChange={({ target }) => onChange(valueAt(target.valueAsNumber))}
      />
      <div className="log-slider-row hint" aria-hidden>
        <span>{`${min} ${unit}`}</span>
        <span>{`${max} ${unit}`}</span>
      </div>
      <p id={`${id}-help`} className="hint">
        {help}
      </p>
    </div>
  );
}
