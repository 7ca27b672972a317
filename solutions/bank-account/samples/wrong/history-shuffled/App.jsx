import { useReducer, useState } from 'react';
export function reducer(a, action) {
  const no = (error) => ({ ...a, error });
  if (action.type === 'freeze' || action.type === 'unfreeze')
    return { ...a, frozen: action.type === 'freeze', error: null };
  if (a.frozen) return no('The account is frozen.');
  if (!Number.isInteger(action.amount) || action.amount <= 0) return no('Use a whole number above zero.');
  const change = action.type === 'deposit' ? action.amount : -action.amount;
  if (a.balance + change < 0) return no('Not enough money.');
  return { ...a, balance: a.balance + change, history: [change, ...a.history].reverse(), error: null };
}

export default function App({ openingBalance }) {
  const [a, dispatch] = useReducer(reducer, {
    balance: openingBalance,
    frozen: false,
    history: [],
    error: null,
  });
  const [text, setText] = useState('');
  const amount = Number(text);
  return (
    <div>
      <p>Balance: {a.balance}</p>
      <label>
        Amount <input value={text} onChange={(e) => setText(e.target.value)} />
      </label>
      <button onClick={() => dispatch({ type: 'deposit', amount })}>Deposit</button>
      <button onClick={() => dispatch({ type: 'withdraw', amount })}>Withdraw</button>
      <button onClick={() => dispatch({ type: 'freeze' })}>Freeze</button>
      <button onClick={() => dispatch({ type: 'unfreeze' })}>Unfreeze</button>
      <ol>
        {a.history.map((c, i) => (
          <li key={i}>{c}</li>
        ))}
      </ol>
      {a.error && <p role="alert">{a.error}</p>}
    </div>
  );
}
