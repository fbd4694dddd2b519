import { LayoutGrid } from "lucide-react";
import { lazy, Suspense, useState, type ReactElement } from "react";
import { Button } from "../controls/button.tsx";

const Gallery = lazy(async () => ({ default: (await import("./gallery.tsx")).Gallery }));

export function GalleryButton(): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button icon={LayoutGrid} look="quiet" onClick={() => setOpen(true)}>
        Examples
      </Button>
      <Suspense>{open && <Gallery onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
