import '@testing-library/jest-dom/vitest';
import { fireEvent, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import GiftForm from './GiftForm';

const onSend = vi.fn();
const recipientBox = () => screen.getByRole('textbox', { name: /^recipient/i });
const amountBox = () => screen.getByLabelText(/^amount/i);

async function submit(recipient: string, amount: string) {
  onSend.mockClear();
  fireEvent.change(recipientBox(), { target: { value: recipient } });
  fireEvent.change(amountBox(), { target: { value: amount } });
  await userEvent.setup().click(screen.getByRole('button', { name: /^send$/i }));
}

async function expectRefused(recipient: string, amount: string, message: RegExp) {
  await submit(recipient, amount);
  const alerts = await screen.findAllByRole('alert');
  expect(alerts.some((alert) => message.test(alert.textContent ?? ''))).toBe(true);
  expect(onSend).toHaveBeenCalledTimes(0);
  expect(recipientBox()).toHaveValue(recipient);
  expect(amountBox()).toHaveDisplayValue(amount);
}

async function expectSent(recipient: string, amount: number) {
  await waitFor(() => expect(onSend).toHaveBeenCalledTimes(1));
  expect(onSend).toHaveBeenLastCalledWith({ recipient, amount });
  expect(recipientBox()).toHaveValue('');
  expect(amountBox()).toHaveDisplayValue('');
  expect(screen.queryByRole('alert')).not.toBeInTheDocument();
}

describe('GiftForm', () => {
  beforeEach(() => {
    render(<GiftForm onSend={onSend} />);
  });

  it('insists on a recipient, then sends the trimmed name', async () => {
    await expectRefused('', '25', /enter a recipient/i);
    await expectRefused('    ', '25', /enter a recipient/i);
    await submit('  Ada Lovelace ', '25');
    await expectSent('Ada Lovelace', 25);
  });

  it('insists on a whole amount in range, then takes both ends of the range', async () => {
    for (const amount of ['', '4', '101', '12.5', '99.9', '0', '-5', '1000']) {
      await expectRefused(' Grace ', amount, /enter an amount from 5 to 100/i);
    }
    await submit('Grace', '5');
    await expectSent('Grace', 5);
    await submit('Alan', '100');
    await expectSent('Alan', 100);
  });

  it('sends no amount that is not a number, and no form with two mistakes', async () => {
    await submit('Grace', '12abc');
    expect(await screen.findByRole('alert')).toHaveTextContent(/enter an amount from 5 to 100/i);
    expect(onSend).toHaveBeenCalledTimes(0);
    await expectRefused(' ', '200', /enter (a recipient|an amount)/i);
    await submit('Edsger', '63');
    await expectSent('Edsger', 63);
    await expectRefused('', '', /enter (a recipient|an amount)/i);
  });
});
