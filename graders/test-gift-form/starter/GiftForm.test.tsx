import '@testing-library/jest-dom/vitest';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import GiftForm from './GiftForm';

test('has a field for the recipient', () => {
  render(<GiftForm onSend={vi.fn()} />);
  expect(screen.getByLabelText('Recipient')).toBeInTheDocument();
});

// Start here: add a test for each rule in README.md. To type, import userEvent from
// '@testing-library/user-event', make the test async, and await userEvent.type(field, 'text').
test.todo('refuses a blank recipient');
