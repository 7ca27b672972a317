export interface Account {
  balance: number;
  frozen: boolean;
  history: number[];
  error: string | null;
}

export type Action = { type: 'deposit' | 'withdraw'; amount: number } | { type: 'freeze' | 'unfreeze' };

export function reducer(account: Account, action: Action): Account {
  // Start here: return the next account for each type of action. Then build the page with useReducer.
  // The rules are in README.md, beside this file.
  return account;
}

interface Props {
  openingBalance: number;
}

export default function App({ openingBalance }: Props) {
  return (
    <div>
      <h1>Bank account</h1>
      <p>Balance: {openingBalance}</p>
    </div>
  );
}
