import { Component } from 'react';

export class App extends Component {
  state = { name: '' };

  render() {
    const { name } = this.state;
    return (
      <main>
        <input
          aria-label="Name"
          value={name}
          onChange={(event) => this.setState({ name: event.target.value })}
        />
        <h1>{name ? `${this.props.greeting}, ${name}!` : 'Who is there?'}</h1>
      </main>
    );
  }
}
