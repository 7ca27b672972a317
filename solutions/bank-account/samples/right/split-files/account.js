const refuse = (account, error) => ({ ...account, error });

function move(account, amount, sign) {
  if (!(amount > 0 && amount % 1 === 0)) return refuse(account, `${amount} is no amount`);
  if (account.frozen) return refuse(account, 'Frozen');
  if (sign < 0 && amount > account.balance) return refuse(account, 'Overdraft');
  return {
    balance: account.balance + sign * amount,
    frozen: false,
    history: account.history.concat(sign * amount),
    error: null,
  };
}

const handlers = {
  deposit: (account, { amount }) => move(account, amount, 1),
  withdraw: (account, { amount }) => move(account, amount, -1),
  freeze: (account) => ({ ...account, frozen: true, error: null }),
  unfreeze: (account) => ({ ...account, frozen: false, error: null }),
};

export const reducer = (account, action) => handlers[action.type](account, action);
