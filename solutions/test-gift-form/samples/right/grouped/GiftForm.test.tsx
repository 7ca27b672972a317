import '@testing-library/jest-dom/vitest';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, it, vi } from 'vitest';
import GiftForm from './GiftForm';

const NO_RECIPIENT = 'Enter a recipient';
const BAD_AMOUNT = 'Enter an amount from 5 to 100';

const recipientBox = () => screen.getByLabelText(/^Recipient/);
const amountBox = () => screen.getByLabelText(/^Amount/);
const alerts = () =>
  screen
    .queryAllByRole('alert')
    .map((alert) => alert.textContent)
    .join(' ');

function setup() {
  const user = userEvent.setup();
  const onSend = vi.fn();
  render(<GiftForm onSend={onSend} />);
  async function send(recipient: string, amount: string) {
    await user.clear(recipientBox());
    if (recipient) await user.type(recipientBox(), recipient);
    await user.clear(amountBox());
    if (amount) await user.type(amountBox(), amount);
    await user.click(screen.getByRole('button', { name: 'Send' }));
  }
  return { onSend, send };
}

describe('the recipient', () => {
  it.each(['', ' ', '    '])('refuses %j', async (recipient) => {
    const { onSend, send } = setup();
    await send(recipient, '20');
    expect(alerts()).toContain(NO_RECIPIENT);
    expect(onSend).not.toHaveBeenCalled();
  });
});

describe('the amount', () => {
  it.each(['', '0', '4', '101', '1000', '-20', '7.5', '99.99', 'ten'])('refuses %j', async (amount) => {
    const { onSend, send } = setup();
    await send('Maya', amount);
    expect(alerts()).toContain(BAD_AMOUNT);
    expect(onSend).not.toHaveBeenCalled();
  });

  it.each([5, 6, 37, 99, 100])('accepts %i', async (amount) => {
    const { onSend, send } = setup();
    await send('Maya', String(amount));
    expect(onSend.mock.calls).toEqual([[{ recipient: 'Maya', amount }]]);
  });
});

describe('a refused form', () => {
  it.each([
    ['  ', '20'],
    ['', '20'],
    [' Maya ', '101'],
    ['Maya', '4'],
    ['', '3'],
  ])('keeps %j and %j, and calls nothing', async (recipient, amount) => {
    const { onSend, send } = setup();
    await send(recipient, amount);
    expect(alerts()).toMatch(/Enter a recipient|Enter an amount from 5 to 100/);
    expect(onSend).not.toHaveBeenCalled();
    expect(recipientBox()).toHaveDisplayValue(recipient);
    expect(amountBox()).toHaveDisplayValue(amount);
  });

  it('names the next problem once the first is fixed', async () => {
    const { onSend, send } = setup();
    await send('', '20');
    await send('Maya', '200');
    expect(alerts()).toContain(BAD_AMOUNT);
    expect(onSend).not.toHaveBeenCalled();
  });
});

describe('a good form', () => {
  it('is sent once, trimmed, with a number', async () => {
    const { onSend, send } = setup();
    await send('  Maya de Souza  ', '25');
    expect(onSend).toHaveBeenCalledTimes(1);
    expect(onSend).toHaveBeenCalledWith({ recipient: 'Maya de Souza', amount: 25 });
  });

  it('is emptied and shows no alert', async () => {
    const { send } = setup();
    await send('Maya', '25');
    expect(recipientBox()).toHaveDisplayValue('');
    expect(amountBox()).toHaveDisplayValue('');
    expect(screen.queryAllByRole('alert')).toHaveLength(0);
  });

  it.each([
    ['', '25'],
    ['Maya', '2'],
  ])('goes through after %j and %j were refused', async (recipient, amount) => {
    const { onSend, send } = setup();
    await send(recipient, amount);
    await send('Maya', '25');
    expect(onSend.mock.calls).toEqual([[{ recipient: 'Maya', amount: 25 }]]);
    expect(recipientBox()).toHaveDisplayValue('');
    expect(amountBox()).toHaveDisplayValue('');
    expect(screen.queryAllByRole('alert')).toHaveLength(0);
  });

  it('can be followed by another', async () => {
    const { onSend, send } = setup();
    await send('Maya', '25');
    await send('Tom', '60');
    expect(onSend.mock.calls).toEqual([
      [{ recipient: 'Maya', amount: 25 }],
      [{ recipient: 'Tom', amount: 60 }],
    ]);
    expect(recipientBox()).toHaveDisplayValue('');
    expect(amountBox()).toHaveDisplayValue('');
  });
});
