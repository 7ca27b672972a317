import { z } from 'zod';

const Amount = z.number().int().positive();

export function reducer(account, { type, amount }) {
  const next = structuredClone(account);
  next.error = null;
  if (type === 'freeze' || type === 'unfreeze') next.frozen = type === 'freeze';
  else if (next.frozen) next.error = 'The account is frozen.';
  else if (!Amount.safeParse(amount).success) next.error = 'Enter a whole number above zero.';
  else if (type === 'withdraw' && amount > next.balance) next.error = 'Insufficient funds.';
  else {
    const change = type === 'deposit' ? amount : -amount;
    next.balance += change;
    next.history.push(change);
  }
  return next;
}
