import '@testing-library/jest-dom/vitest';
import { render } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import GiftForm from './GiftForm';

test.for([
  { name: '   ', amount: 30, says: /recipient/ },
  { name: 'Eve', amount: 4, says: /amount/ },
  { name: 'Eve', amount: 10.5, says: /amount/ },
  { name: ' Eve', amount: 100 },
])('$name, $amount', async ({ name, amount, says }) => {
  const onSend = vi.fn();
  const { getByLabelText, getByRole, queryByRole } = render(<GiftForm onSend={onSend} />);
  await userEvent.click(getByRole('button'));
  await userEvent.type(getByLabelText('Amount'), String(amount));
  await userEvent.type(getByLabelText('Recipient'), `${name}{Enter}`);
  expect(queryByRole('alert')?.textContent).toEqual(says && expect.stringMatching(says));
  expect(getByLabelText('Recipient')).toHaveValue(says ? name : '');
  expect(onSend.mock.lastCall).toEqual(says ? undefined : [{ recipient: 'Eve', amount }]);
});
