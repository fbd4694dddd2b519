import { X } from "lucide-react";
import type { ReactElement } from "react";
import { Button, IconButton } from "../controls/button.tsx";
import { Notice } from "../controls/notice.tsx";
import { dismiss, useMessages, type Message } from "../state/messages.ts";

function Actions({ message }: { message: Message }): ReactElement {
  const { action } = message;
  const act = (): void => {
    dismiss(message);
    action?.run();
  };
  return (
    <div className="toolbar">
      {action && <Button onClick={act}>{action.label}</Button>}
      <IconButton icon={X} label="Dismiss" onClick={() => dismiss(message)} />
    </div>
  );
}

export function Messages(): ReactElement {
  const { messages } = useMessages();
  return (
    <section className="app-messages" aria-label="Messages" aria-live="polite">
      {messages.map((message) => (
        <Notice
          key={message.title}
          tone={message.tone}
          title={message.title}
          action={<Actions message={message} />}
        >
          {message.text}
        </Notice>
      ))}
    </section>
  );
}
