import '@testing-library/jest-dom/vitest';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import SeatPicker from './SeatPicker';

const seats = ['C', 'A', 'X', 'D', 'B'].map((label) => ({ label, taken: label === 'X' }));
const button = (name: string) => screen.getByRole('button', { name });

test.for(seats)('seat $label is a button, disabled: $taken', ({ label, taken }) => {
  render(<SeatPicker seats={seats} most={2} onBook={vi.fn()} />);
  expect(button(label)).toHaveProperty('disabled', taken);
});

// One letter is one seat. `picked` is in the order of `seats`.
test.for([
  { most: 2, presses: '', picked: '' },
  { most: 2, presses: 'X', picked: '' },
  { most: 2, presses: 'A', picked: 'A' },
  { most: 2, presses: 'AA', picked: '' },
  { most: 2, presses: 'AAA', picked: 'A' },
  { most: 2, presses: 'AC', picked: 'CA' },
  { most: 2, presses: 'ACAC', picked: '' },
  { most: 1, presses: 'AB', picked: 'A' },
  { most: 2, presses: 'ABC', picked: 'AB' },
  { most: 2, presses: 'ABCA', picked: 'B' },
  { most: 2, presses: 'ABCAC', picked: 'CB' },
  { most: 3, presses: 'BCDA', picked: 'CDB' },
  { most: 3, presses: 'BCDB', picked: 'CD' },
  { most: 3, presses: 'BCDC', picked: 'DB' },
  { most: 3, presses: 'BCDD', picked: 'CB' },
])('with room for $most, pressing $presses leaves $picked', async ({ most, presses, picked }) => {
  const onBook = vi.fn();
  render(<SeatPicker seats={seats} most={most} onBook={onBook} />);
  for (const label of presses) await userEvent.click(button(label));

  for (const label of 'ABCD')
    expect(button(label)).toHaveAttribute('aria-pressed', `${picked.includes(label)}`);
  expect(button('X')).toBeDisabled();
  expect(screen.getByRole('status')).toHaveTextContent(`${picked.length} of ${most} picked`);
  expect(button('Book')).toHaveProperty('disabled', picked === '');
  expect(onBook).not.toHaveBeenCalled();
  await userEvent.click(button('Book'));
  expect(onBook.mock.calls).toEqual(picked ? [[picked.split('')]] : []);
});
