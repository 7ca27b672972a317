import { createContext, type Dispatch, use, useReducer, useState } from 'react';

type Account = Readonly<{
  balance: number;
  frozen: boolean;
  history: readonly number[];
  error: string | null;
}>;
type Action = { type: string; amount?: number };

export const reducer = (account: Account, { type, amount = 0 }: Action): Account => {
  if (type.endsWith('freeze')) return Object.freeze({ ...account, error: null, frozen: type === 'freeze' });
  const change = type === 'deposit' ? amount : -amount;
  const allowed = /^[1-9]\d*$/.test(String(amount)) && !account.frozen && account.balance + change >= 0;
  if (!allowed) return Object.freeze({ ...account, error: 'No' });
  return Object.freeze({
    ...account,
    error: null,
    balance: account.balance + change,
    history: [...account.history, change],
  });
};

const Send = createContext<Dispatch<Action>>(() => {});

function Teller() {
  const send = use(Send);
  const [text, setText] = useState('');
  return (
    <fieldset>
      <label htmlFor="amount">Enter an amount</label>
      <input id="amount" inputMode="numeric" value={text} onChange={(event) => setText(event.target.value)} />
      {['deposit', 'withdraw'].map((type) => (
        <button
          key={type}
          disabled={text === ''}
          onClick={() => setTimeout(() => send({ type, amount: Number(text) }), 700)}
        >
          {type}
        </button>
      ))}
    </fieldset>
  );
}

export default function App({ openingBalance }: { openingBalance: number }) {
  const [account, send] = useReducer(reducer, {
    balance: openingBalance,
    frozen: false,
    history: [],
    error: null,
  });
  return (
    <Send value={send}>
      <dl>
        <dt>Balance:</dt>
        <dd>€ {account.balance}</dd>
      </dl>
      <Teller />
      <button disabled={account.frozen} onClick={() => send({ type: 'freeze' })}>
        Freeze account
      </button>
      <button disabled={!account.frozen} onClick={() => send({ type: 'unfreeze' })}>
        Unfreeze account
      </button>
      <p role="alert">{account.frozen ? 'Frozen' : account.error}</p>
    </Send>
  );
}
