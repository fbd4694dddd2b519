import { Split } from "lucide-react";
import { useState, type ReactElement } from "react";
import type { ContactSpec } from "../../contact/contacts.ts";
import { infoOf } from "../../parameters/field.ts";
import { shapeOf } from "../../parameters/walk.ts";
import type { Schema } from "../../study/edits/blank.ts";
import { canSplit } from "../../study/edits/repeating.ts";
import { Button } from "../controls/button.tsx";
import { Segmented } from "../controls/segmented.tsx";
import { editModel, EveryContact } from "./form/commit.ts";
import type { EntryFormProps } from "./form/entry-card.tsx";
import { Fields } from "./form/fields.tsx";
import { useForm, useValue } from "./form/form-state.ts";

const HANDLED_APART = ["name", "enabled"];

/** Geometry belongs to one contact, even while all are being edited. */
function isGeometry(schema: Schema): boolean {
  const parts = Object.values(shapeOf(schema, undefined) ?? {});
  return infoOf(schema)?.shape === "direction" || parts.some(isGeometry);
}

export function ContactForm({ schema, path }: EntryFormProps): ReactElement {
  const index = path[1] as number;
  const law = useValue([...path, "law"]) as ContactSpec["law"];
  const alike = useForm(({ draft }) => draft.contacts.filter((each) => each.law === law).length);
  const sameLawOnly = useForm(({ draft }) => alike < draft.contacts.length);
  const blades = useForm(({ draft, ring }) =>
    index < draft.contacts.length && canSplit(ring, draft.contacts[index])
      ? ring?.sectors
      : undefined,
  );
  const [scope, setScope] = useState<"one" | "all">("one");
  return (
    <>
      {alike > 1 && (
        <div className="row kind">
          <span>Edit</span>
          <Segmented
            label="Contacts to edit"
            value={scope}
            onChange={setScope}
            options={[
              { value: "one", label: "This one" },
              { value: "all", label: sameLawOnly ? `All ${alike} of this law` : `All ${alike}` },
            ]}
          />
        </div>
      )}
      <EveryContact value={scope === "all" && alike > 1}>
        <Fields
          schema={schema}
          path={path}
          shows={(key, child) => !HANDLED_APART.includes(key) && !isGeometry(child)}
        />
      </EveryContact>
      <hr />
      <Fields schema={schema} path={path} shows={(_, child) => isGeometry(child)} />
      <div className="kind">
        <Fields schema={schema} path={path} shows={(key) => key === "name"} />
      </div>
      {blades !== undefined && (
        <Button
          icon={Split}
          look="quiet"
          className="add"
          onClick={() =>
            editModel(({ splitContact }, draft) => ({ study: splitContact(draft, index) }), {
              splice: { list: ["contacts"], index, heirs: blades },
            })
          }
        >
          {`Split into ${blades}, one for each blade`}
        </Button>
      )}
    </>
  );
}
