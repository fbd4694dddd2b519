import { useEffect, useRef, useState, type ReactElement } from "react";
import { Notice } from "../controls/notice.tsx";
import { createPainter, type FigureSource, type Painter } from "./painter.ts";
import "./plot.css";

interface PlotProps {
  label: string;
  /** The plot is redrawn whenever this function is a new one. */
  figure: FigureSource;
}

export function Plot({ label, figure }: PlotProps): ReactElement {
  const canvas = useRef<HTMLDivElement>(null);
  const painter = useRef<Painter>(null);
  const [failure, setFailure] = useState<string>();

  useEffect(() => {
    if (!canvas.current) return undefined;
    const created = createPainter(canvas.current, (error) => setFailure(String(error)));
    painter.current = created;
    return () => created.dispose();
  }, []);
  useEffect(() => painter.current?.show(figure), [figure]);

  return (
    <div className="plot">
      <div ref={canvas} className="plot-canvas" role="img" aria-label={label} />
      {failure !== undefined && (
        <Notice tone="error" title="The plot could not be drawn. Reload the page.">
          {failure}
        </Notice>
      )}
    </div>
  );
}
