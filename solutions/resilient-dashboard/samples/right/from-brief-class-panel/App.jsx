import { Component, Suspense } from 'react';

class Panel extends Component {
  state = { Widget: null, failed: false };

  static getDerivedStateFromError() {
    return { failed: true };
  }

  componentDidMount() {
    void this.start();
  }

  start = async () => {
    try {
      const module = await this.props.load();
      this.setState({ Widget: module.default });
    } catch {
      this.setState({ failed: true });
    }
  };

  retry = () => {
    this.setState({ failed: false });
    if (!this.state.Widget) void this.start();
  };

  render() {
    const { Widget, failed } = this.state;
    const spinner = <div className="spinner" role="status" aria-label="Please wait" />;
    return (
      <section>
        <header>
          <h3>📊 {this.props.title}</h3>
        </header>
        {failed ? (
          <p>
            Something went wrong.{' '}
            <button aria-label={`Try again: ${this.props.title}`} onClick={this.retry}>
              ↻
            </button>
          </p>
        ) : (
          <Suspense fallback={spinner}>{Widget ? <Widget /> : spinner}</Suspense>
        )}
      </section>
    );
  }
}

export default function App({ sections }) {
  return (
    <section>
      <h1>Dashboard</h1>
      <nav>
        {sections.map(({ id, title }) => (
          <span key={id}>{title}</span>
        ))}
      </nav>
      {sections.map(({ id, title, load }) => (
        <Panel key={id} title={title} load={load} />
      ))}
    </section>
  );
}
