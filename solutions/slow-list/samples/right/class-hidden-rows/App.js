import { Component } from 'react';

const formats = new Map();

function formatFor(currency) {
  if (!formats.has(currency)) formats.set(currency, { currency });
  return formats.get(currency);
}

export class Products extends Component {
  state = { query: '', stars: new Set() };

  star = (id) => {
    const stars = new Set(this.state.stars);
    if (!stars.delete(id)) stars.add(id);
    this.setState({ stars });
  };

  render() {
    const { products, currency, Row } = this.props;
    const { query, stars } = this.state;
    return (
      <div>
        <input
          type="search"
          onChange={(event) => this.setState({ query: event.target.value.toLowerCase() })}
        />
        {products.map((product) => (
          <ul key={product.id} hidden={!product.name.toLowerCase().includes(query)}>
            <Row
              product={product}
              format={formatFor(currency)}
              starred={stars.has(product.id)}
              onStar={this.star}
            />
          </ul>
        ))}
        starred: {stars.size} of {products.length}
      </div>
    );
  }
}
