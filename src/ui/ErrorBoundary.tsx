import { Component, type ReactNode } from "react";
import { Notice } from "./Notice";

interface Props {
  /** The start of a sentence, such as "This form". */
  readonly what: string;
  /** A new value makes it try again. */
  readonly resetKey?: unknown;
  readonly children: ReactNode;
}

interface State {
  readonly failure?: string;
}

/** Keeps a fault in one part from taking down the screen, and the work with it. */
export class ErrorBoundary extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { failure: error instanceof Error ? error.message : String(error) };
  }

  override componentDidUpdate({ resetKey }: Props): void {
    if (this.state.failure !== undefined && resetKey !== this.props.resetKey) this.setState({ failure: undefined });
  }

  override render(): ReactNode {
    if (this.state.failure === undefined) return this.props.children;
    return (
      <Notice tone="danger" role="alert">
        {this.props.what} could not be shown ({this.state.failure}). Nothing in the document is lost.
      </Notice>
    );
  }
}
