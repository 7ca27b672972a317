import { useState } from 'react';
import { useForm } from 'react-hook-form';
import * as z from 'zod';

type Account = { balance: number; frozen: boolean; history: number[]; error: string | null };

export function reducer(account: Account, action: { type: string; amount?: number }): Account {
  if (action.amount === undefined) return { ...account, frozen: action.type === 'freeze', error: null };
  const most = account.frozen ? 0 : action.type === 'withdraw' ? account.balance : Number.MAX_SAFE_INTEGER;
  const { data, error } = z.int().min(1).max(most).safeParse(action.amount);
  if (error) return { ...account, error: 'That cannot be done' };
  const change = action.type === 'withdraw' ? -data : data;
  return {
    frozen: false,
    error: null,
    history: [...account.history, change],
    balance: account.balance + change,
  };
}

export default function App({ openingBalance }: { openingBalance: number }) {
  const [account, setAccount] = useState<Account>({
    balance: openingBalance,
    frozen: false,
    history: [],
    error: null,
  });
  const { register, getValues } = useForm<{ amount: number }>();
  const move = (type: string) => setAccount(reducer(account, { type, amount: getValues('amount') }));
  return (
    <main>
      {account.error && <strong role="alert">{account.error}</strong>}
      <output>Your balance: {account.balance} credits</output>
      <input type="number" title="Amount" {...register('amount', { valueAsNumber: true })} />
      <input type="button" value="Deposit" onClick={() => move('deposit')} />
      <input type="button" value="Withdraw" onClick={() => move('withdraw')} />
      {account.frozen ? (
        <button key="off" onClick={() => setAccount(reducer(account, { type: 'unfreeze' }))}>
          Unfreeze
        </button>
      ) : (
        <button key="on" onClick={() => setAccount(reducer(account, { type: 'freeze' }))}>
          Freeze
        </button>
      )}
    </main>
  );
}
