import '@testing-library/jest-dom/vitest';
import { render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import GiftForm from './GiftForm';

test('has a field for the recipient', () => {
  render(<GiftForm onSend={vi.fn()} />);
  expect(screen.getByLabelText('Recipient')).toBeInTheDocument();
});
