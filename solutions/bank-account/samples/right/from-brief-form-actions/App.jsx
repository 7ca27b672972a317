import { useReducer } from 'react';
import { reducer } from './reducer.js';

export { reducer };

export default function App({ openingBalance }) {
  const [account, dispatch] = useReducer(reducer, openingBalance, (balance) => ({
    balance,
    frozen: false,
    history: [],
    error: null,
  }));
  const send = (type) => (data) => dispatch({ type, amount: Number(data.get('amount')) });
  return (
    <main>
      <dl>
        <dt>Balance:</dt>
        <dd>
          <span>€</span> <span>{account.balance}</span>
        </dd>
      </dl>
      <form>
        <fieldset disabled={account.frozen}>
          <label>
            Amount (€) <input name="amount" inputMode="numeric" required />
          </label>
          <button formAction={send('deposit')}>Make a deposit</button>
          <button formAction={send('withdraw')}>Make a withdrawal</button>
        </fieldset>
      </form>
      <button onClick={() => dispatch({ type: account.frozen ? 'unfreeze' : 'freeze' })}>
        {account.frozen ? 'Unfreeze deposits and withdrawals' : 'Freeze'}
      </button>
      {account.error && <p role="alert">{account.error}</p>}
    </main>
  );
}
