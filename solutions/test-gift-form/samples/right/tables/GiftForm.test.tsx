import '@testing-library/jest-dom/vitest';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import GiftForm from './GiftForm';

const WHO = 'Enter a recipient';
const RANGE = 'Enter an amount from 5 to 100';
const field = (label: string) => screen.getByLabelText<HTMLInputElement>(label);
const send = () => userEvent.click(screen.getByRole('button', { name: 'Send' }));

async function fill(recipient: string, amount: string) {
  for (const [label, text] of Object.entries({ Recipient: recipient, Amount: amount })) {
    await userEvent.clear(field(label));
    if (text) await userEvent.type(field(label), text);
  }
}

function setup() {
  const onSend = vi.fn();
  render(<GiftForm onSend={onSend} />);
  return onSend;
}

test.each([
  ['', '20', WHO],
  ['   ', '20', WHO],
  ...['', '4', '101', '0', '-10', '7.5', 'abc'].map((amount) => [' Ann ', amount, RANGE]),
  ['  ', '3', 'Enter a'],
])('refuses %j with %j', async (recipient, amount, message) => {
  const onSend = setup();
  await fill(recipient, amount);
  const typed = field('Amount').value; // A number box drops letters.
  await send();
  expect(
    screen
      .getAllByRole('alert')
      .map((alert) => alert.textContent)
      .join(' '),
  ).toContain(message);
  expect(onSend).not.toHaveBeenCalled();
  expect(field('Recipient')).toHaveDisplayValue(recipient);
  expect(field('Amount')).toHaveDisplayValue(typed);
});

test.each([
  ['Ann', '5', { recipient: 'Ann', amount: 5 }],
  ['B', '100', { recipient: 'B', amount: 100 }],
  ['  Mary Jo  ', '37', { recipient: 'Mary Jo', amount: 37 }],
])('sends %j with %j, then empties', async (recipient, amount, gift) => {
  const onSend = setup();
  await fill(recipient, amount);
  await send();
  expect(onSend.mock.calls).toEqual([[gift]]);
  expect(field('Recipient')).toHaveDisplayValue('');
  expect(field('Amount')).toHaveDisplayValue('');
  expect(screen.queryAllByRole('alert')).toHaveLength(0);
});

test.each([
  ['', '20'],
  ['Ann', '4'],
])('a good send clears the alert about %j with %j', async (recipient, amount) => {
  const onSend = setup();
  await fill(recipient, amount);
  await send();
  expect(screen.queryAllByRole('alert')).not.toHaveLength(0);
  await fill('Ann', '20');
  await send();
  expect(onSend.mock.calls).toEqual([[{ recipient: 'Ann', amount: 20 }]]);
  expect(screen.queryAllByRole('alert')).toHaveLength(0);
  expect(field('Recipient')).toHaveDisplayValue('');
  expect(field('Amount')).toHaveDisplayValue('');
});
