import { fireEvent, render, screen } from '@testing-library/react';
import { expect, it, vi } from 'vitest';
import SeatPicker from './SeatPicker';

const seats = ['A1', 'A2', 'A3', 'A4'].map((label) => ({ label, taken: label === 'A3' }));

it.each([
  ['', ''],
  ['A3', ''],
  ['A1', 'A1'],
  ['A1 A1', ''],
  ['A4 A2', 'A2 A4'],
  ['A1 A2 A4', 'A1 A2'],
  ['A1 A2 A2', 'A1'],
])('pressing "%s" picks "%s"', (presses, picks) => {
  const onBook = vi.fn();
  const wanted = picks.split(' ').filter(Boolean);
  render(<SeatPicker seats={seats} most={2} onBook={onBook} />);
  for (const name of `${presses} Book`.trim().split(' '))
    fireEvent.click(screen.getByRole('button', { name }));
  expect(screen.queryAllByRole('button', { pressed: true })).toHaveLength(wanted.length);
  expect(screen.getByRole('status').textContent).toBe(`${wanted.length} of 2 picked`);
  expect(onBook.mock.calls).toEqual(wanted.length ? [[wanted]] : []);
});
