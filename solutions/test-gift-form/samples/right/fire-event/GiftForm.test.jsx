import { act, fireEvent, render, screen } from '@testing-library/react';
import { expect, it } from 'vitest';
import GiftForm from './GiftForm';

async function submit(recipient, amount) {
  fireEvent.change(screen.getByLabelText('Recipient'), { target: { value: recipient } });
  fireEvent.change(screen.getByLabelText('Amount'), { target: { value: amount } });
  await act(async () => fireEvent.click(screen.getByRole('button')));
}

it.each([
  [' ', '50'],
  ['Al', '4'],
  ['Al', '9.1'],
])('refuses "%s" with %s, then takes a good one', async (name, amount) => {
  const sent = [];
  render(<GiftForm onSend={(gift) => sent.push(gift)} />);
  await submit(name, amount);
  expect(screen.getAllByRole('alert')).toHaveLength(1);
  expect(screen.getByLabelText('Recipient').value).toBe(name);
  await submit('Cy ', '100');
  expect(sent).toStrictEqual([{ recipient: 'Cy', amount: 100 }]);
  expect(screen.queryAllByRole('alert')).toEqual([]);
});
