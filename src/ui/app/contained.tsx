import { Component, type ReactNode } from "react";
import { Button } from "../controls/button.tsx";
import { Notice } from "../controls/notice.tsx";
import { Panel } from "../controls/panel.tsx";

interface ContainedProps {
  title: string;
  children: ReactNode;
}

interface ContainedState {
  fault?: string;
}

/** Keeps a fault in one panel from taking the page, and the user's work, with it. */
export class Contained extends Component<ContainedProps, ContainedState> {
  override state: ContainedState = {};

  static getDerivedStateFromError(error: unknown): ContainedState {
    return { fault: String(error) };
  }

  override render(): ReactNode {
    const { fault } = this.state;
    if (fault === undefined) return this.props.children;
    const retry = <Button onClick={() => this.setState({ fault: undefined })}>Try again</Button>;
    return (
      <Panel title={this.props.title}>
        <Notice tone="error" title="This panel failed, but your study is safe" action={retry}>
          {fault}
        </Notice>
      </Panel>
    );
  }
}
