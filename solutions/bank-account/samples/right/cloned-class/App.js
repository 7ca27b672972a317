import { Component } from 'react';

export function reducer(account, { type, amount }) {
  const next = structuredClone(account);
  next.error = null;
  next.lastAction = type;
  if (type === 'freeze' || type === 'unfreeze') next.frozen = type === 'freeze';
  else if (next.frozen || !Number.isSafeInteger(amount) || amount < 1) next.error = 'Not possible';
  else if (type === 'withdraw' && amount > next.balance) next.error = 'Too much';
  else {
    next.history.push(type === 'withdraw' ? -amount : amount);
    next.balance += next.history.at(-1);
  }
  return next;
}

export default class Bank extends Component {
  state = {
    amount: 1,
    account: { balance: this.props.openingBalance, frozen: false, history: [], error: null },
  };

  send = (type) => this.setState(({ account, amount }) => ({ account: reducer(account, { type, amount }) }));

  render() {
    const { account, amount } = this.state;
    return (
      <div>
        balance:{account.balance}
        <input
          type="number"
          aria-label="Amount"
          value={amount}
          onChange={(event) => this.setState({ amount: Number(event.target.value) || 1 })}
        />
        <button onClick={() => this.send('deposit')}>Deposit {amount}</button>
        <button onClick={() => this.send('withdraw')}>Withdraw {amount}</button>
        <button onClick={() => this.send(account.frozen ? 'unfreeze' : 'freeze')}>Freeze / Unfreeze</button>
        <p role="alert" hidden={!account.error}>
          Refused: {account.error}
        </p>
      </div>
    );
  }
}
