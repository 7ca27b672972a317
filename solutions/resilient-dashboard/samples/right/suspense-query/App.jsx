import { QueryErrorResetBoundary, useSuspenseQuery } from '@tanstack/react-query';
import { Component, Suspense } from 'react';

class Catch extends Component {
  state = { caught: false };
  static getDerivedStateFromError = () => ({ caught: true });
  retry = () => {
    this.props.reset();
    this.setState({ caught: false });
  };
  render() {
    return (
      <>
        {!this.state.caught && this.props.children}
        <div hidden={!this.state.caught}>
          <b>Loading failed.</b> <input type="button" value="Retry" onClick={this.retry} />
        </div>
      </>
    );
  }
}

function Loaded({ id, load }) {
  const { data } = useSuspenseQuery({ queryKey: ['widget', id], queryFn: () => load(), staleTime: Infinity });
  return <data.default />;
}

export default function App({ sections }) {
  return (
    <div>
      {sections.map(({ id, title, load }) => (
        <section key={id}>
          <h2>{title.toUpperCase()}</h2>
          <QueryErrorResetBoundary>
            {({ reset }) => (
              <Catch reset={reset}>
                <Suspense fallback={<i>Loading {title}…</i>}>
                  <Loaded id={id} load={load} />
                </Suspense>
              </Catch>
            )}
          </QueryErrorResetBoundary>
        </section>
      ))}
    </div>
  );
}
