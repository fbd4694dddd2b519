import type { ReactElement, ReactNode } from "react";
import "./panel.css";

interface PanelProps {
  /** Also the name of its region. */
  title: string;
  /** Shown in the header, after the title. */
  tools?: ReactNode;
  children: ReactNode;
}

/** One of the workbench's views. It fills the cell that the layout gives it. */
export function Panel({ title, tools, children }: PanelProps): ReactElement {
  return (
    <section className="panel" aria-label={title}>
      <header className="panel-header">
        <h2>{title}</h2>
        {tools}
      </header>
      {children}
    </section>
  );
}
