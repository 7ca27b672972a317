import '@testing-library/jest-dom/vitest';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import GiftForm from './GiftForm';

const field = (label: string) => screen.getByLabelText(label);

async function send(recipient: string, amount: string) {
  const onSend = vi.fn();
  render(<GiftForm onSend={onSend} />);
  if (recipient) await userEvent.type(field('Recipient'), recipient);
  if (amount) await userEvent.type(field('Amount'), amount);
  await userEvent.click(screen.getByRole('button', { name: 'Send' }));
  return onSend;
}

test.each(['', '  '])('refuses the recipient "%s"', async (recipient) => {
  const onSend = await send(recipient, '20');
  expect(screen.getByRole('alert')).toHaveTextContent('Enter a recipient');
  expect(onSend).not.toHaveBeenCalled();
});

test.each(['4', '101', '7.5', ''])('refuses the amount "%s"', async (amount) => {
  const onSend = await send('Ines', amount);
  expect(screen.getByRole('alert')).toHaveTextContent('Enter an amount from 5 to 100');
  expect(onSend).not.toHaveBeenCalled();
});

test('sends an amount at the edge', async () => {
  expect(await send('Ines', '100')).toHaveBeenCalledExactlyOnceWith({ recipient: 'Ines', amount: 100 });
});

test.each([
  ['Ines', '4'],
  ['', '20'],
])('keeps "%s" and "%s" when it refuses', async (recipient, amount) => {
  await send(recipient, amount);
  expect(field('Recipient')).toHaveDisplayValue(recipient);
  expect(field('Amount')).toHaveDisplayValue(amount);
});

test('trims the recipient', async () => {
  expect(await send(' Ines ', '5')).toHaveBeenCalledExactlyOnceWith({ recipient: 'Ines', amount: 5 });
});

test('clears the form once it is sent', async () => {
  await send('Ines', '2');
  await userEvent.type(field('Recipient'), ' Roe');
  await userEvent.type(field('Amount'), '0{Enter}');
  expect(field('Recipient')).toHaveDisplayValue('');
  expect(field('Amount')).toHaveDisplayValue('');
  expect(screen.queryByRole('alert')).not.toBeInTheDocument();
});
