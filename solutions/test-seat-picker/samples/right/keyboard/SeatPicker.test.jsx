import '@testing-library/jest-dom/vitest';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import SeatPicker from './SeatPicker';

const seats = ['A1', 'A2', 'A3', 'A4'].map((label) => ({ label, taken: label === 'A3' }));

async function enter(name) {
  screen.getByRole('button', { name }).focus();
  await userEvent.keyboard('{Enter}');
}

test('works from the keyboard', async () => {
  const onBook = vi.fn();
  const view = render(<SeatPicker seats={seats} most={2} onBook={onBook} />);
  for (const name of ['A3', 'Book']) expect(view.getByRole('button', { name })).toHaveAttribute('disabled');
  await enter('A2');
  expect(view.getAllByRole('button', { pressed: false })).toHaveLength(3);
  await enter('A1');
  await enter('Book');
  expect(onBook).toHaveBeenCalledWith(['A1', 'A2']);
  await userEvent.click(view.getByRole('button', { name: 'A4' }));
  await view.findByText(/2 of 2/);
  await enter('A1');
  await view.findByText(/1 of 2/);
});
