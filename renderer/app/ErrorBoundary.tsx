import { Component, type ReactNode } from 'react';
import { messageOf } from '../../shared/errors';
import { ConnectionBanner } from './ConnectionBanner';

/** The text lives outside React, so a failure in drawing loses none of it, and Save still works. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { fault?: string }> {
  override state: { fault?: string } = {};

  static getDerivedStateFromError(error: unknown): { fault: string } {
    return { fault: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.fault === undefined) return this.props.children;
    return (
      <div className="empty whole" role="alert">
        <p>The window could not be drawn: {this.state.fault}</p>
        <p>Your edits are still here.</p>
        <ConnectionBanner />
        <button
          type="button"
          className="button"
          onClick={() => {
            this.setState({ fault: undefined });
          }}
        >
          Try again
        </button>
      </div>
    );
  }
}
