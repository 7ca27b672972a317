import { Component, type ReactNode } from 'react';

export class Boundary extends Component<{ onRetry: () => void; children: ReactNode }, { error?: Error }> {
  state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error) {
    return { error };
  }

  render() {
    if (!this.state.error) return this.props.children;
    return (
      <div role="alert">
        {this.state.error.message}
        <button aria-label="Retry loading" onClick={this.props.onRetry}>
          ↻
        </button>
      </div>
    );
  }
}
