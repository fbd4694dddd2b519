import { History, Pin as PinIcon, X } from "lucide-react";
import { useMemo, useState, type KeyboardEvent, type ReactElement } from "react";
import { MOST_PINS, type Pin } from "../../../study/workspace.ts";
import { Button, IconButton } from "../../controls/button.tsx";
import { editModel } from "../../editor/form/commit.ts";
import { Swatch } from "../../plot/swatch.tsx";
import { useWorkspace, workspace } from "../../state/workbench.ts";
import { shownStudy } from "../../state/workspace-store.ts";
import type { Layer } from "../chart/layers.ts";
import { differences, summarise } from "./differences.ts";

const LONGEST_NAME = 80;

function pinStudy(): void {
  const { pins, study: own } = workspace.store.getState();
  const study = { ...shownStudy(workspace.store.getState()), title: own.title };
  delete study.parameterStudy;
  let number = pins.length + 1;
  while (pins.some(({ name }) => name === `Pin ${number}`)) number++;
  workspace.setPins([...pins, { name: `Pin ${number}`, study }]);
}

function replacePin(index: number, ...replacement: Pin[]): void {
  workspace.setPins(workspace.store.getState().pins.toSpliced(index, 1, ...replacement));
}

export function PinButton(): ReactElement {
  const isFull = useWorkspace(({ pins }) => pins.length >= MOST_PINS);
  const title = isFull
    ? `At most ${MOST_PINS} curves can be pinned. Remove one first.`
    : "Keep this curve for comparison";
  return (
    <Button icon={PinIcon} disabled={isFull} title={title} onClick={pinStudy}>
      Pin curve
    </Button>
  );
}

/** The name changes when the field is left, so that a renaming is one step of undo. */
function PinName({ pin, index }: { pin: Pin; index: number }): ReactElement {
  const [typed, setTyped] = useState<string>();
  function commit(): void {
    const name = typed?.trim();
    if (name && name !== pin.name) replacePin(index, { ...pin, name });
    setTyped(undefined);
  }
  function handleKey({ key }: KeyboardEvent): void {
    if (key === "Enter") commit();
    if (key === "Escape") setTyped(undefined);
  }
  return (
    <input
      aria-label={`Name of pin ${index + 1}`}
      title="Rename"
      value={typed ?? pin.name}
      maxLength={LONGEST_NAME}
      data-typing={typed === undefined ? undefined : true}
      onChange={({ target }) => setTyped(target.value)}
      onKeyDown={handleKey}
      onBlur={commit}
    />
  );
}

function PinRow({ pin, index, layer }: { pin: Pin; index: number; layer?: Layer }): ReactElement {
  const study = useWorkspace(shownStudy);
  const found = useMemo(() => differences(pin.study, study), [pin.study, study]);
  const restore = (): void =>
    editModel((_, { title, notes, parameterStudy }) => ({
      study: { ...pin.study, title, notes, ...(parameterStudy && { parameterStudy }) },
    }));
  return (
    <li>
      {layer && <Swatch stroke={layer.stroke} />}
      <PinName pin={pin} index={index} />
      <span className="pin-differences" title={found.join("\n")}>
        {layer?.note && <em>{`${layer.note} · `}</em>}
        {summarise(found)}
      </span>
      <IconButton
        icon={History}
        label={`Go back to ${pin.name}`}
        disabled={found.length === 0}
        onClick={restore}
      />
      <IconButton icon={X} label={`Remove ${pin.name}`} onClick={() => replacePin(index)} />
    </li>
  );
}

/** The pins' part of the legend. */
export function PinList({ layers }: { layers: readonly Layer[] }): ReactElement | null {
  const pins = useWorkspace((state) => state.pins);
  if (pins.length === 0) return null;
  const pinLayers = layers.filter(({ role }) => role === "pin");
  return (
    <ul className="pins" aria-label="Pinned curves">
      {pins.map((pin, index) => (
        <PinRow key={index} pin={pin} index={index} layer={pinLayers.at(index)} />
      ))}
    </ul>
  );
}
