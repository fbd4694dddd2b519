import type { ReactElement } from "react";
import { ContactPanel } from "../contacts/contact-panel.tsx";
import { ModelEditor } from "../editor/model-editor.tsx";
import { ResponsePanel } from "../response/response-panel.tsx";
import { ShapePanel } from "../shape/shape-panel.tsx";
import "./app.css";
import { Contained } from "./contained.tsx";
import { Header } from "./header.tsx";
import { Messages } from "./messages.tsx";

export function App(): ReactElement {
  return (
    <div className="app">
      <Header />
      <main className="app-panels">
        <Contained title="Model">
          <ModelEditor />
        </Contained>
        <Contained title="Response">
          <ResponsePanel />
        </Contained>
        <Contained title="Shape">
          <ShapePanel />
        </Contained>
        <Contained title="Contact">
          <ContactPanel />
        </Contained>
      </main>
      <Messages />
    </div>
  );
}
