import { useReducer } from 'react';
import { useForm } from 'react-hook-form';

type Item = { id: string; text: string; amount: number; done?: boolean };
type Action = { add: Item } | { flip: string } | { drop: string };

function reduce(items: Item[], action: Action): Item[] {
  if ('add' in action) return items.concat(action.add);
  if ('drop' in action) return items.filter(({ id }) => id !== action.drop);
  return items.map((item) => (item.id === action.flip ? { ...item, done: !item.done } : item));
}

export default function App() {
  const [items, dispatch] = useReducer(reduce, []);
  const { register, handleSubmit, reset, formState } = useForm({ defaultValues: { text: '', amount: 1 } });
  const submit = handleSubmit((values) => {
    dispatch({ add: { id: crypto.randomUUID(), ...values } });
    reset();
  });
  return (
    <div>
      <form onSubmit={(event) => void submit(event)}>
        <input type="number" aria-label="Amount" {...register('amount')} />
        <input aria-label="Product" {...register('text', { validate: (text) => text.trim() !== '' })} />
        <button aria-label="Add product">+</button>
      </form>
      <ul>{formState.errors.text && <li role="alert">Name the product</li>}</ul>
      <ul>
        {items.map(({ id, text, amount }) => (
          <li key={id}>
            <label>
              <input type="checkbox" onChange={() => dispatch({ flip: id })} /> {amount} × {text}
            </label>
            <a role="button" tabIndex={0} onClick={() => dispatch({ drop: id })}>
              Delete item
            </a>
          </li>
        ))}
      </ul>
      <footer>{items.filter((item) => !item.done).length} items left!</footer>
    </div>
  );
}
