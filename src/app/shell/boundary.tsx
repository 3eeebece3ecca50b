import { Component, Suspense, useEffect, type ReactNode } from 'react';
import { ErrorState } from '../ui/feedback';

const RETRY_MS = 15;

interface BoundaryProps {
  /** Shown while a lazy part loads. */
  waiting?: ReactNode;
  /** For a part that has no room to show its own failure. */
  onError?(error: unknown): void;
  children: ReactNode;
}

/** Left to itself, React holds a part back for up to 300 ms after it has loaded. An update shows it at once. */
function Waiting({ retry, children }: { retry(): void; children: ReactNode }): ReactNode {
  useEffect(() => {
    const timer = setInterval(retry, RETRY_MS);
    return () => clearInterval(timer);
  }, [retry]);
  return children;
}

/** Keeps a part's loading and its failure to itself, so that the open models and their edits outlive it. */
export class Boundary extends Component<BoundaryProps, { error?: unknown }> {
  override state: { error?: unknown } = {};
  private readonly retry = (): void => this.forceUpdate();

  static getDerivedStateFromError(error: unknown): { error: unknown } {
    return { error };
  }

  override componentDidCatch(error: unknown): void {
    this.props.onError?.(error);
  }

  override render(): ReactNode {
    const { waiting, onError, children } = this.props;
    if (this.state.error) return !onError && <ErrorState error={this.state.error} />;
    return <Suspense fallback={<Waiting retry={this.retry}>{waiting}</Waiting>}>{children}</Suspense>;
  }
}
