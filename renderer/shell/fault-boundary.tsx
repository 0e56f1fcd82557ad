import { CircleAlert } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { describeError } from '../../shared/errors';
import { Button } from '../ui/controls';
import { EmptyState } from '../ui/states';

/** Keeps a fault in one view from blanking the window. */
export class FaultBoundary extends Component<{ children: ReactNode }, { fault?: string }> {
  override state: { fault?: string } = {};

  static getDerivedStateFromError(error: unknown): { fault: string } {
    return { fault: describeError(error) };
  }

  override render(): ReactNode {
    if (!this.state.fault) return this.props.children;
    return (
      <EmptyState
        icon={CircleAlert}
        title="This view failed"
        actions={<Button onClick={() => this.setState({ fault: undefined })}>Try again</Button>}
      >
        Your theme is safe on disk. The fault was: {this.state.fault}
      </EmptyState>
    );
  }
}
