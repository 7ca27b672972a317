import React from 'react';

class Tile extends React.Component {
  state = { failed: false, Widget: React.lazy(this.props.load) };

  static getDerivedStateFromError() {
    return { failed: true };
  }

  retry = () => this.setState({ failed: false, Widget: React.lazy(this.props.load) });

  render() {
    const { failed, Widget } = this.state;
    const frame = (content) => (
      <section>
        <header>
          <h2>{this.props.title} panel</h2>
        </header>
        {content}
      </section>
    );
    if (failed) return frame(<button onClick={this.retry}>Something went wrong. Retry?</button>);
    return <React.Suspense fallback={frame('Loading')}>{frame(<Widget />)}</React.Suspense>;
  }
}

export default function Dashboard({ sections }) {
  return sections.map(({ id, ...rest }) => <Tile key={id} {...rest} />);
}
