import { Component } from 'react';

export default class App extends Component {
  state = { query: '', stars: {} };
  formats = {};

  toggle = (id) => this.setState(({ stars }) => ({ stars: { ...stars, [id]: !stars[id] } }));

  render() {
    const { products, currency, Row } = this.props;
    const { query, stars } = this.state;
    this.formats[currency] ??= { currency };
    const matches = (product) => product.name.toUpperCase().includes(query.toUpperCase());
    return (
      <main>
        <input
          placeholder="Find a product…"
          value={query}
          onChange={(event) => this.setState({ query: event.target.value })}
        />
        <button onClick={() => this.setState({ query: '' })}>Clear</button>
        <p>
          ⭐ Starred: <b>{Object.values(stars).filter(Boolean).length}</b>
        </p>
        <p>
          {products.filter(matches).length} of {products.length} shown
        </p>
        {products.map((product) => (
          <ul key={product.id} style={{ display: matches(product) ? 'block' : 'none' }}>
            <Row
              product={product}
              format={this.formats[currency]}
              starred={!!stars[product.id]}
              onStar={this.toggle}
            />
          </ul>
        ))}
      </main>
    );
  }
}
