import { useState, type ReactNode } from "react";
import { Button } from "../../controls/button.tsx";

const PAGE = 30;

/** Keeps a long list light: how many entries to render, and a button for more. */
export function usePaging(count: number): { shown: number; more: ReactNode } {
  const [limit, setLimit] = useState(PAGE);
  const shown = Math.min(count, limit);
  const more = shown < count && (
    <Button look="quiet" className="add" onClick={() => setLimit(shown + PAGE)}>
      {`Show more (${count - shown} left)`}
    </Button>
  );
  return { shown, more };
}
