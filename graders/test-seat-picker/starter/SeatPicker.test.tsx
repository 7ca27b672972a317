import '@testing-library/jest-dom/vitest';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import SeatPicker from './SeatPicker';

const seats = ['A1', 'A2', 'A3', 'A4'].map((label) => ({ label, taken: label === 'A3' }));

test('shows a seat', () => {
  render(<SeatPicker seats={seats} most={2} onBook={vi.fn()} />);
  expect(screen.getByRole('button', { name: 'A1' })).toBeInTheDocument();
});

// Start here: add a test for each rule in README.md. To press a button, import userEvent from
// '@testing-library/user-event', make the test async, and await userEvent.click(button).
test.todo('disables a taken seat');
