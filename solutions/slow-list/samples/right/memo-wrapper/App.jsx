import { memo, useDeferredValue, useReducer, useState } from 'react';

const Item = memo(function Item({ Row, product, currency, starred, flip }) {
  return <Row product={{ ...product }} format={{ currency }} starred={starred} onStar={(id) => flip(id)} />;
});

export default function App({ products, currency, Row }) {
  const [text, setText] = useState('');
  const query = useDeferredValue(text).toUpperCase();
  const [stars, flip] = useReducer((old, id) => ({ ...old, [id]: !old[id] }), {});
  return (
    <>
      <input placeholder="Find" value={text} onChange={(event) => setText(event.target.value)} />
      <h2>
        Starred: <b>{Object.values(stars).filter(Boolean).length}</b>
      </h2>
      <ul>
        {products
          .filter(({ name }) => name.toUpperCase().includes(query))
          .map((product) => (
            <Item
              key={product.id}
              Row={Row}
              product={product}
              currency={currency}
              starred={stars[product.id] === true}
              flip={flip}
            />
          ))}
      </ul>
    </>
  );
}
