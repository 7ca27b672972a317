import '@testing-library/jest-dom/vitest';
import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { beforeEach, expect, test, vi } from 'vitest';
import GiftForm from './GiftForm';

const onSend = vi.fn();

beforeEach(() => {
  cleanup();
  onSend.mockClear();
  render(<GiftForm onSend={onSend} />);
});

function fill(label: string, value: string) {
  fireEvent.change(screen.getByLabelText(label), { target: { value } });
}

const pressSend = () => userEvent.click(screen.getByRole('button', { name: /^send/i }));

test('rule 1: an empty recipient is refused', async () => {
  fill('Amount', '50');
  await pressSend();
  expect(await screen.findByRole('alert')).toHaveTextContent(/enter a recipient/i);
  expect(onSend).toHaveBeenCalledTimes(0);
});

test('rule 1: a recipient of spaces is refused', async () => {
  fill('Recipient', '   ');
  fill('Amount', '50');
  await pressSend();
  expect(await screen.findByRole('alert')).toHaveTextContent(/enter a recipient/i);
  expect(onSend).toHaveBeenCalledTimes(0);
  expect(screen.getByLabelText('Recipient')).toHaveDisplayValue('   ');
});

for (const amount of ['4', '101', '-5', '12.5', 'abc', '12abc', '']) {
  test(`rule 2: the amount "${amount}" is refused`, async () => {
    fill('Recipient', 'Jo');
    fill('Amount', amount);
    await pressSend();
    expect(await screen.findByRole('alert')).toHaveTextContent(/enter an amount from 5 to 100/i);
    expect(onSend).toHaveBeenCalledTimes(0);
  });
}

test('rule 2: 5 and 100 are both allowed', async () => {
  fill('Recipient', 'Jo');
  fill('Amount', '5');
  await pressSend();
  fill('Recipient', 'K');
  fill('Amount', '100');
  await pressSend();
  expect(onSend).toHaveBeenCalledTimes(2);
  expect(onSend).toHaveBeenNthCalledWith(1, { recipient: 'Jo', amount: 5 });
  expect(onSend).toHaveBeenNthCalledWith(2, { recipient: 'K', amount: 100 });
});

test('rule 3: a bad amount leaves both fields alone', async () => {
  fill('Recipient', ' Jo ');
  fill('Amount', '250');
  await pressSend();
  expect(onSend).not.toHaveBeenCalled();
  expect(screen.getByLabelText('Recipient')).toHaveDisplayValue(' Jo ');
  expect(screen.getByLabelText('Amount')).toHaveDisplayValue('250');
});

test('rule 3: a missing recipient leaves the amount alone', async () => {
  fill('Amount', '50');
  await pressSend();
  expect(onSend).not.toHaveBeenCalled();
  expect(screen.getByLabelText('Amount')).toHaveDisplayValue('50');
});

test('rule 3: an untouched form is refused, however often it is sent', async () => {
  await pressSend();
  await pressSend();
  expect(screen.getAllByRole('alert').length).toBeGreaterThan(0);
  expect(onSend).not.toHaveBeenCalled();
});

test('rule 4: sends the trimmed name and a number, once', async () => {
  fill('Recipient', '  Jo Ann Li ');
  fill('Amount', '42');
  expect(onSend).not.toHaveBeenCalled();
  await pressSend();
  expect(onSend).toHaveBeenCalledOnce();
  expect(onSend.mock.calls[0][0]).toEqual({ recipient: 'Jo Ann Li', amount: 42 });
});

test('rule 5: the form is blank after sending, so a second press sends nothing', async () => {
  fill('Recipient', 'Jo');
  fill('Amount', '42');
  await pressSend();
  expect(screen.getByLabelText('Recipient')).toHaveDisplayValue('');
  expect(screen.getByLabelText('Amount')).toHaveDisplayValue('');
  expect(screen.queryByRole('alert')).toBeNull();
  await pressSend();
  expect(onSend).toHaveBeenCalledOnce();
});

test('rule 5: earlier alerts go away once the gift is sent', async () => {
  fill('Amount', '42');
  await pressSend();
  expect(screen.getByRole('alert')).toHaveTextContent(/enter a recipient/i);
  fill('Recipient', 'Jo');
  await pressSend();
  expect(screen.queryByRole('alert')).toBeNull();

  fill('Recipient', 'Sam');
  fill('Amount', '1');
  await pressSend();
  expect(screen.getByRole('alert')).toHaveTextContent(/enter an amount/i);
  fill('Amount', '10');
  await pressSend();
  expect(screen.queryByRole('alert')).toBeNull();
  expect(screen.getByLabelText('Recipient')).toHaveDisplayValue('');
  expect(screen.getByLabelText('Amount')).toHaveDisplayValue('');
  expect(onSend).toHaveBeenCalledTimes(2);
});
