import { LibraryBig, Link } from "lucide-react";
import { useState, type ReactElement } from "react";
import { Button } from "../controls/button.tsx";
import { copyLink } from "./copy-link.ts";
import { DropZone } from "./drop-zone.tsx";
import { withLoaded } from "./file-actions.ts";
import { FileMenu } from "./file-menu.tsx";
import { SaveIndicator } from "./save-indicator.tsx";
import "./sharing.css";

function LibraryButton(): ReactElement {
  const [dialog, setDialog] = useState<ReactElement>();
  const open = (): void =>
    withLoaded(import("./library-dialog.tsx"), ({ LibraryDialog }) =>
      setDialog(<LibraryDialog onClose={() => setDialog(undefined)} />),
    );
  return (
    <>
      <Button icon={LibraryBig} look="quiet" onClick={open}>
        Library
      </Button>
      {dialog}
    </>
  );
}

export function SharingTools(): ReactElement {
  return (
    <>
      <LibraryButton />
      <FileMenu />
      <SaveIndicator />
      <Button icon={Link} look="primary" onClick={() => void copyLink()}>
        Copy link
      </Button>
      <DropZone />
    </>
  );
}
