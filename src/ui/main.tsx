import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { App } from "./app/app.tsx";
import "./app/theme.css";
import { runner, studyStore } from "./state/workbench.ts";

const root = document.getElementById("root");
if (!root) throw new Error("The page has no #root element.");

runner.solve(studyStore.getState().study);
studyStore.subscribe(({ study }) => runner.solve(study));

createRoot(root).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
