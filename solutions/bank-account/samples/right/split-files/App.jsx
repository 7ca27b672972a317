import { useReducer } from 'react';
import { reducer } from './account';

export { reducer };

export function App({ openingBalance }) {
  const [account, dispatch] = useReducer(reducer, openingBalance, (balance) => ({
    balance,
    frozen: false,
    history: [],
    error: null,
  }));
  function submit(event) {
    event.preventDefault();
    dispatch({ type: event.nativeEvent.submitter.value, amount: Number(event.target.amount.value) });
    event.target.reset();
  }
  return (
    <form onSubmit={submit}>
      <p>Opening balance: {openingBalance}</p>
      <h2>
        Balance: <b>${account.balance.toFixed(2)}</b>
      </h2>
      <input name="amount" placeholder="Amount in dollars" />
      <button value="deposit" disabled={account.frozen}>
        Make a deposit
      </button>
      <button value="withdraw" disabled={account.frozen}>
        Make a withdrawal
      </button>
      <button type="button" onClick={() => dispatch({ type: 'unfreeze' })}>
        Unfreeze
      </button>
      <button type="button" onClick={() => dispatch({ type: 'freeze' })}>
        Freeze
      </button>
      {account.error && <div role="alert">{account.error}</div>}
      <ol>
        {account.history.map((change, index) => (
          <li key={index}>{change}</li>
        ))}
      </ol>
    </form>
  );
}
