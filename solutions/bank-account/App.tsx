import { useReducer, useState } from 'react';

export interface Account {
  balance: number;
  frozen: boolean;
  history: number[];
  error: string | null;
}

export type Action = { type: 'deposit' | 'withdraw'; amount: number } | { type: 'freeze' | 'unfreeze' };

export function reducer(account: Account, action: Action): Account {
  const refuse = (error: string): Account => ({ ...account, error });

  switch (action.type) {
    case 'freeze':
    case 'unfreeze':
      return { ...account, frozen: action.type === 'freeze', error: null };
    case 'deposit':
    case 'withdraw': {
      const { amount } = action;
      if (account.frozen) return refuse('The account is frozen.');
      if (!Number.isInteger(amount) || amount <= 0) return refuse('Enter a whole number above zero.');
      const change = action.type === 'deposit' ? amount : -amount;
      const balance = account.balance + change;
      if (balance < 0) return refuse('There is not enough in the account.');
      return { ...account, balance, history: [...account.history, change], error: null };
    }
  }
}

interface Props {
  openingBalance: number;
}

export default function App({ openingBalance }: Props) {
  const [account, dispatch] = useReducer(reducer, {
    balance: openingBalance,
    frozen: false,
    history: [],
    error: null,
  });
  const [amount, setAmount] = useState('');

  return (
    <div>
      <h1>Bank account</h1>
      <p aria-live="polite">Balance: {account.balance}</p>
      <label>
        Amount <input type="number" value={amount} onChange={(event) => setAmount(event.target.value)} />
      </label>
      <button type="button" onClick={() => dispatch({ type: 'deposit', amount: Number(amount) })}>
        Deposit
      </button>
      <button type="button" onClick={() => dispatch({ type: 'withdraw', amount: Number(amount) })}>
        Withdraw
      </button>
      <button type="button" onClick={() => dispatch({ type: account.frozen ? 'unfreeze' : 'freeze' })}>
        {account.frozen ? 'Unfreeze' : 'Freeze'}
      </button>
      <p role="alert">{account.error}</p>
    </div>
  );
}
