import { Component, type ComponentType, lazy, type ReactNode, Suspense, useState } from 'react';

interface Section {
  id: string;
  title: string;
  load: () => Promise<{ default: ComponentType }>;
}

class ErrorBoundary extends Component<{ onRetry: () => void; children: ReactNode }> {
  state = { failed: false };

  static getDerivedStateFromError() {
    return { failed: true };
  }

  retry = () => {
    this.props.onRetry();
    this.setState({ failed: false });
  };

  render() {
    if (!this.state.failed) return this.props.children;
    return (
      <div>
        <p role="alert">This section is not available.</p>
        <button type="button" onClick={this.retry}>
          Retry
        </button>
      </div>
    );
  }
}

function Panel({ title, load }: Section) {
  // lazy() remembers its result, a rejection too. So keep one across renders, and make a new one to retry.
  const [Widget, setWidget] = useState(() => lazy(load));

  return (
    <section>
      <h2>{title}</h2>
      <ErrorBoundary onRetry={() => setWidget(lazy(load))}>
        <Suspense fallback={<p role="status">Loading…</p>}>
          <Widget />
        </Suspense>
      </ErrorBoundary>
    </section>
  );
}

export default function App({ sections }: { sections: Section[] }) {
  return (
    <main>
      <h1>Dashboard</h1>
      {sections.map((section) => (
        <Panel key={section.id} {...section} />
      ))}
    </main>
  );
}
