import { Component } from 'react';
import { create } from 'zustand';
import { redux } from 'zustand/middleware';

// One entry for each unit in the cart.
function reduce({ units }, { type, product }) {
  if (type === 'more') return { units: [...units, product] };
  const last = units.findLastIndex(({ id }) => id === product.id);
  return { units: units.filter(({ id }, index) => (type === 'less' ? index !== last : id !== product.id)) };
}
const useUnits = create(redux(reduce, { units: [] }));
const send = (type, product) => () => useUnits.dispatch({ type, product });
const count = (units, product) => units.filter(({ id }) => id === product.id).length;

export class ProductCard extends Component {
  state = { quantity: count(useUnits.getState().units, this.props.product) };

  componentDidMount() {
    this.stop = useUnits.subscribe(({ units }) => {
      const quantity = count(units, this.props.product);
      if (quantity !== this.state.quantity) this.setState({ quantity });
    });
  }

  componentWillUnmount() {
    this.stop();
  }

  render() {
    return (
      <p>
        <button onClick={send('more', this.props.product)}>Add</button> {this.props.product.name}, in cart:{' '}
        {this.state.quantity}
      </p>
    );
  }
}

export function Cart() {
  const { units } = useUnits();
  const products = [...new Map(units.map((unit) => [unit.id, unit])).values()];
  return (
    <menu>
      {products.map((product) => (
        <li key={product.id}>
          Quantity: {count(units, product)} × {product.name}
          <button onClick={send('less', product)}>Decrease (removes one)</button>
          <button onClick={send('more', product)}>Increase</button>
          <button onClick={send('none', product)}>Remove</button>
        </li>
      ))}
    </menu>
  );
}

export function CartSummary() {
  const { units } = useUnits();
  const total = units.reduce((sum, { price }) => sum + price, 0) / 100;
  return <output>{`ITEMS: ${units.length} | TOTAL: $${total.toFixed(2)}`}</output>;
}

export default ({ products }) => [
  products.map((product) => <ProductCard key={product.id} product={product} />),
  <Cart key="cart" />,
  <CartSummary key="summary" />,
];
