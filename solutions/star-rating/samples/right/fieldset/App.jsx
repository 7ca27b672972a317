import { Fragment, useId, useReducer } from 'react';

export default function App({ label, max = 5, defaultValue = 0, value, onChange = () => {} }) {
  const id = useId();
  const [state, update] = useReducer((old, change) => ({ ...old, ...change }), { rating: defaultValue });
  const rating = value ?? state.rating;
  const stars = [];
  for (const n of Array.from({ length: max }, (_, i) => i + 1))
    stars.push(
      <Fragment key={n}>
        <input
          id={id + n}
          className="sr-only"
          type="radio"
          name={id}
          value={n}
          checked={rating === n}
          onChange={() => {
            update({ rating: n });
            onChange(n);
          }}
        />
        <label
          htmlFor={id + n}
          onMouseOver={() => update({ preview: n })}
          onMouseOut={() => update({ preview: null })}
        >
          <i aria-hidden="true">{n > (state.preview ?? rating) ? '☆' : '★'}</i>
          <span className="sr-only">
            {n} star{n > 1 && 's'}
          </span>
        </label>
      </Fragment>,
    );
  return (
    <fieldset role="radiogroup">
      <legend>{label}</legend>
      {stars}
      <output>
        {rating} of {max}
      </output>
    </fieldset>
  );
}
