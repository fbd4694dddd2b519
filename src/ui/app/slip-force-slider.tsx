import type { ReactElement } from "react";
import { slipForce } from "../../contact/fields.ts";
import { infoOf } from "../../parameters/field.ts";
import type { StudyInput } from "../../study/schema.ts";
import { LogSlider } from "../controls/log-slider.tsx";
import { studyStore, useStudy } from "../state/workbench.ts";

function withSlipForce(study: StudyInput, value: number): StudyInput {
  const contacts = study.contacts?.map((contact) =>
    contact.law === "jenkins" ? { ...contact, slipForce: value } : contact,
  );
  return { ...study, contacts };
}

/** Sets the slip force of all the spring-and-slider dampers together. */
export function SlipForceSlider(): ReactElement | null {
  const damper = useStudy().contacts?.find((contact) => contact.law === "jenkins");
  const info = infoOf(slipForce);
  if (!damper || !info) return null;
  return (
    <LogSlider
      label={info.label}
      help={info.help}
      unit={info.unit ?? ""}
      min={0.1}
      max={1000}
      value={damper.slipForce}
      onChange={(value) => studyStore.getState().edit((study) => withSlipForce(study, value))}
    />
  );
}
