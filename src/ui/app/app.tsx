import type { ReactElement } from "react";
import { ResponsePanel } from "../response/response-panel.tsx";
import { useStudy } from "../state/workbench.ts";
import "./app.css";
import { SlipForceSlider } from "./slip-force-slider.tsx";

export function App(): ReactElement {
  const { title, notes } = useStudy();
  return (
    <div className="app">
      <header className="app-header">
        <img src={`${import.meta.env.BASE_URL}favicon.svg`} alt="" width={24} height={24} />
        <strong>Stickslip</strong>
        <span className="hint">Vibration with friction, solved in your browser</span>
      </header>
      <main className="app-panels">
        <section className="panel" aria-label="Study">
          <h1>{title}</h1>
          <p>{notes}</p>
          <hr />
          <SlipForceSlider />
        </section>
        <ResponsePanel />
      </main>
    </div>
  );
}
