import { useEffect, useRef, type RefObject } from "react";

/** For a positioned list that scrolls: keeps in view the `row` that holds the checked button. */
export function useCheckedInView(row: string, chosen: unknown): RefObject<HTMLDivElement | null> {
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const checked = list.current?.querySelector<HTMLElement>(`${row}:has(:checked)`);
    if (!checked || !list.current) return;
    // Not scrollIntoView, which would scroll the page as well.
    const heading = list.current.querySelector("thead")?.offsetHeight ?? 0;
    const lowest = checked.offsetTop + checked.offsetHeight - list.current.clientHeight;
    const highest = checked.offsetTop - heading;
    list.current.scrollTop = Math.min(Math.max(list.current.scrollTop, lowest), highest);
  }, [row, chosen]);
  return list;
}
