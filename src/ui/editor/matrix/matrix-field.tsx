import { Grid3x3, Plus, X } from "lucide-react";
import { useState, type ReactElement } from "react";
import * as z from "zod";
import { Button, IconButton } from "../../controls/button.tsx";
import { useCommit } from "../form/commit.ts";
import { useForm, useValue } from "../form/form-state.ts";
import { Row, type FieldProps } from "../form/row.tsx";
import { MatrixDialog } from "./matrix-dialog.tsx";

export function MatrixField({ schema, info, path }: FieldProps): ReactElement {
  const rows = useValue(path) as number[][] | undefined;
  const dofs = useForm((form) => form.dofs);
  const commit = useCommit(path);
  const [open, setOpen] = useState(false);

  function edit(): void {
    if (!rows) commit(dofs.map(() => dofs.map(() => 0)));
    setOpen(true);
  }

  return (
    <>
      <Row
        info={info}
        path={path}
        control={({ id, "aria-describedby": describedBy }) => (
          <span className="matrix-buttons">
            <Button
              id={id}
              aria-describedby={describedBy}
              icon={rows ? Grid3x3 : Plus}
              onClick={edit}
            >
              {rows ? `${rows.length} × ${rows.length}` : "Add"}
            </Button>
            {rows && z.safeParse(schema, undefined).success && (
              <IconButton
                icon={X}
                label={`Remove ${info.label}`}
                onClick={() => commit(undefined)}
              />
            )}
          </span>
        )}
      />
      {open && rows && (
        <MatrixDialog info={info} path={path} rows={rows} onClose={() => setOpen(false)} />
      )}
    </>
  );
}
