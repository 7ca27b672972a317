import { useReducer } from 'react';
export function reducer(a, action) {
  const no = (error) => ({ ...a, error });
  if (action.type === 'freeze' || action.type === 'unfreeze')
    return { ...a, frozen: action.type === 'freeze', error: null };
  if (a.frozen) return no('The account is frozen.');
  if (!Number.isInteger(action.amount) || action.amount <= 0) return no('Use a whole number above zero.');
  const change = action.type === 'deposit' ? action.amount : -action.amount;
  if (a.balance + change < 0) return no('Not enough money.');
  return { ...a, balance: a.balance + change, history: [...a.history, change], error: null };
}

export default function App({ openingBalance }) {
  const [a, dispatch] = useReducer(reducer, {
    balance: openingBalance,
    frozen: false,
    history: [],
    error: null,
  });
  const move = (type) => (data) => {
    if (data.get('amount')) dispatch({ type, amount: Number(data.get('amount')) });
  };
  return (
    <form action={move('deposit')}>
      <p>Balance: {a.balance}</p>
      <label>
        Amount <input name="amount" />
      </label>
      <button>Deposit</button>
      <button formAction={move('withdraw')}>Withdraw</button>
      <button onClick={() => dispatch({ type: a.frozen ? 'unfreeze' : 'freeze' })}>
        {a.frozen ? 'Unfreeze' : 'Freeze'}
      </button>
      {a.error && <p role="alert">{a.error}</p>}
    </form>
  );
}
