import { Component, PureComponent, startTransition } from 'react';

class List extends PureComponent {
  render() {
    return <this.props.Results query={this.props.query} />;
  }
}

export default class App extends Component {
  state = { text: '', query: '' };

  change = ({ target: { value } }) => {
    this.setState({ text: value }, () => startTransition(() => this.setState({ query: value })));
  };

  render() {
    const { text, query } = this.state;
    return (
      <div>
        <input type="search" aria-label="Search" value={text} onChange={this.change} />
        <List Results={this.props.Results} query={query} />
        {text !== query && 'Updating'}
      </div>
    );
  }
}
