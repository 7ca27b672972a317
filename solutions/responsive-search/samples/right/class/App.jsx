import { Component, PureComponent, startTransition } from 'react';

class List extends PureComponent {
  render() {
    return <this.props.Results query={this.props.query} />;
  }
}

export default class App extends Component {
  state = { text: '', query: '' };

  componentDidUpdate(_, before) {
    const { text } = this.state;
    if (text !== before.text) startTransition(() => this.setState({ query: text }));
  }

  render() {
    const { text, query } = this.state;
    return (
      <div>
        <input
          type="search"
          aria-label="Search"
          value={text}
          onChange={(e) => this.setState({ text: e.target.value })}
        />
        <List Results={this.props.Results} query={query} />
        {text !== query && 'Updating'}
      </div>
    );
  }
}
