import { memo, type ReactElement } from "react";
import { NEXT, splitNumber } from "../../../model/ring.ts";
import type { Ring } from "../../../model/structure.ts";
import type { DofSelectProps } from "./dof-select.tsx";

/** `blade` is a number from 1, `NEXT`, or empty for every blade. */
function split(dof: string): { motion: string; blade: string } {
  const numbered = splitNumber(dof);
  if (numbered) return { motion: numbered.name, blade: dof.slice(numbered.name.length) };
  const blade = dof.startsWith(NEXT) ? NEXT : "";
  return { motion: dof.slice(blade.length), blade };
}

const join = (motion: string, blade: string): string =>
  blade === NEXT ? NEXT + motion : motion + blade;

/** "tip.twistRotation" as "tip twist rotation". */
const inWords = (motion: string): string =>
  motion.replaceAll(".", " ").replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);

const BladeNumbers = memo(function BladeNumbers({ count }: { count: number }): ReactElement {
  return (
    <optgroup label="One blade">
      {Array.from({ length: count }, (_, blade) => (
        <option key={blade}>{blade + 1}</option>
      ))}
    </optgroup>
  );
});

/** The motion and the blade are chosen apart, since all their pairs would be hundreds. */
export function WheelDofSelect(props: DofSelectProps & { ring: Ring }): ReactElement {
  const { dof, withGround, onChange, ring, ...rest } = props;
  const { motion, blade } = split(dof ?? "");
  return (
    <span className="wheel-dof">
      <select
        {...rest}
        title={dof}
        value={motion}
        onChange={({ target }) => onChange(target.value ? join(target.value, blade) : undefined)}
      >
        {dof !== undefined && !ring.sectorDofs.includes(motion) && (
          <option value={motion}>{`${motion} (missing)`}</option>
        )}
        {withGround && <option value="">Ground</option>}
        {ring.sectorDofs.map((each) => (
          <option key={each} value={each}>
            {inWords(each)}
          </option>
        ))}
      </select>
      {dof !== undefined && (
        <select
          aria-label={`Blade of ${inWords(motion)}`}
          title="Every blade, the next one from each, or one blade by its number"
          value={blade}
          onChange={({ target }) => onChange(join(motion, target.value))}
        >
          {Number(blade) > ring.sectors && <option value={blade}>{`${blade} (missing)`}</option>}
          <optgroup label="Around the wheel">
            <option value="">each</option>
            <option value={NEXT}>next</option>
          </optgroup>
          <BladeNumbers count={ring.sectors} />
        </select>
      )}
    </span>
  );
}
