import { Component, Suspense, useEffect, useEffectEvent, useState } from 'react';

const Spinner = () => <div role="progressbar" />;

const Problem = ({ error, onRetry }) => (
  <p>
    Error loading this section: {error instanceof Error ? error.message : 'unknown'}
    <button onClick={onRetry}>Try again</button>
  </p>
);

class Boundary extends Component {
  state = {};
  static getDerivedStateFromError = (error) => ({ error });
  render() {
    const { error } = this.state;
    return error ? (
      <Problem error={error} onRetry={() => this.setState({ error: null })} />
    ) : (
      this.props.children
    );
  }
}

function Panel({ section }) {
  const [attempt, setAttempt] = useState(0);
  const [{ Widget, error }, setResult] = useState({});
  const load = useEffectEvent(() => section.load());

  useEffect(() => {
    let current = true;
    load().then(
      (module) => current && setResult({ Widget: module.default }),
      (reason) => current && setResult({ error: reason }),
    );
    return () => {
      current = false;
    };
  }, [attempt]);

  function retry() {
    setResult({});
    setAttempt(attempt + 1);
  }

  return (
    <section aria-busy={!Widget && !error}>
      <h3>{section.title}</h3>
      {error && <Problem error={error} onRetry={retry} />}
      <Boundary>
        <Suspense fallback={<Spinner />}>{Widget && <Widget />}</Suspense>
      </Boundary>
    </section>
  );
}

export const App = ({ sections }) => (
  <section>
    <h1>Overview</h1>
    <nav>{sections.map(({ title }) => title).join(' · ')}</nav>
    {sections.map((section) => (
      <Panel key={section.id} section={section} />
    ))}
  </section>
);
