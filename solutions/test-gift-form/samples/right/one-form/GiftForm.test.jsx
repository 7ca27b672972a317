import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import GiftForm from './GiftForm';

test('refuses, then sends', async () => {
  const user = userEvent.setup();
  const onSend = vi.fn();
  render(<GiftForm onSend={onSend} />);
  const [to, sum] = [screen.getByLabelText(/recipient/i), screen.getByLabelText(/amount/i)];
  await user.type(sum, '9');
  await user.type(to, ' {Enter}');
  await screen.findByText('Enter a recipient');
  await user.type(to, 'Bo');
  for (const bad of ['4', '5.5', '101']) {
    await user.clear(sum);
    await user.type(sum, `${bad}{Enter}`);
    await screen.findByText(/from 5 to 100/);
  }
  await user.type(sum, '{Backspace}0{Enter}');
  expect(onSend.mock.calls).toEqual([[{ recipient: 'Bo', amount: 100 }]]);
  expect([to.value, sum.value, screen.queryByRole('alert')]).toEqual(['', '', null]);
});
