import { set } from 'react-hook-form';

export const total = (items) =>
  Number(items.reduce((sum, item) => sum + (item.quantity * item.price || 0), 0).toFixed(2));

export function resolver({ customer, business, vat, items, deposit }) {
  const errors = {};
  const need = (name, ok) => ok || set(errors, name, { type: 'custom', message: 'Not right yet' });
  need('customer', customer);
  need('vat', !business || vat);
  need('deposit', deposit >= 0 && deposit <= Math.max(total(items), 0));
  items.forEach(({ description, quantity, price }, index) => {
    need(`items.${index}.description`, description);
    need(`items.${index}.quantity`, Number.isInteger(quantity) && quantity > 0);
    need(`items.${index}.price`, price >= 0);
  });
  return { errors, values: { customer, vatNumber: business ? vat : undefined, lines: items, deposit } };
}
