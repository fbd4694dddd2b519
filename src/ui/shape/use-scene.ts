import { useMemo } from "react";
import { contactOnShow } from "../contacts/cycles.ts";
import { usePicking } from "../state/picking.ts";
import { useInspector, useWorkspace } from "../state/workbench.ts";
import type { WorkspaceState } from "../state/workspace-store.ts";
import type { Scene } from "./scene.ts";
import { highlightsOf, subjectAtRest, subjectOf, type Subject } from "./subject.ts";

/** A draft is often invalid only because a contact has yet to be picked on its new structure. */
function newestStructure({ draft, study, issues }: WorkspaceState): typeof study.structure {
  return issues.some(({ path }) => path[0] === "structure") ? study.structure : draft.structure;
}

/** The selected point. While picking, or before there is a point, the model at rest. */
function useSubject(picking: boolean): Subject {
  const { inspection } = useInspector();
  const frequencyUnit = useWorkspace(({ view }) => view.response.frequencyUnit);
  const shown = picking ? undefined : inspection;
  // One selector, so that edits cause no work here for as long as a point is shown.
  const source = useWorkspace((state) => shown ?? (picking ? newestStructure(state) : state.study));
  return useMemo(() => {
    if ("details" in source) return subjectOf(source, frequencyUnit);
    if ("contacts" in source) return subjectAtRest(source.structure, source.contacts);
    return subjectAtRest(source, []);
  }, [source, frequencyUnit]);
}

export function useScene(): Scene {
  const picking = usePicking(({ request }) => request !== undefined);
  const highlighted = usePicking((state) => state.highlighted);
  const amplitude = useWorkspace(({ view }) => view.shape.amplitude);
  const camera = useWorkspace(({ view }) => view.shape.camera);
  const colour = useWorkspace(({ view }) => view.shape.colour);
  const index = useWorkspace(({ view }) => view.contacts.index);
  const subject = useSubject(picking);
  return useMemo(() => {
    const { contacts } = subject;
    const selectedContact =
      contacts.length > 0 ? contactOnShow(contacts, index) : (index ?? undefined);
    const highlights = highlightsOf(subject, highlighted);
    const byStress = colour === "stress" && subject.skin?.stress !== undefined;
    return { subject, amplitude, byStress, camera, selectedContact, highlights, picking };
  }, [subject, amplitude, colour, camera, index, highlighted, picking]);
}
