import '@testing-library/jest-dom/vitest';
import { fireEvent, render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import SeatPicker from './SeatPicker';

const seats = [
  { label: 'F8', taken: false },
  { label: 'F9', taken: false },
  { label: 'F10', taken: true },
  { label: 'F11', taken: false },
  { label: 'E1', taken: false },
];

const click = (name: string) => fireEvent.click(screen.getByRole('button', { name }));
const isPicked = (name: string) => screen.queryByRole('button', { name, pressed: true }) !== null;

test('there is a button for each seat, and only the taken one is disabled', () => {
  render(<SeatPicker seats={seats} most={2} onBook={() => {}} />);
  for (const { label, taken } of seats) {
    const seat = screen.getByRole('button', { name: label });
    if (taken) expect(seat).toBeDisabled();
    else expect(seat).toBeEnabled();
  }
});

test('a press picks a seat and another lets it go', () => {
  render(<SeatPicker seats={seats} most={2} onBook={() => {}} />);
  expect(screen.getByRole('button', { name: 'F9', pressed: false })).toBeInTheDocument();
  click('F9');
  expect(isPicked('F9')).toBe(true);
  expect(isPicked('F8')).toBe(false);
  click('F9');
  expect(screen.getByRole('button', { name: 'F9', pressed: false })).toBeInTheDocument();
});

test('letting one seat go keeps the other', () => {
  render(<SeatPicker seats={seats} most={3} onBook={() => {}} />);
  click('F8');
  click('F9');
  click('F8');
  expect(isPicked('F8')).toBe(false);
  expect(isPicked('F9')).toBe(true);
});

test('a seat over the limit is not picked', () => {
  render(<SeatPicker seats={seats} most={3} onBook={() => {}} />);
  ['F8', 'F9', 'F11', 'E1'].forEach(click);
  expect(['F8', 'F9', 'F11', 'E1'].map(isPicked)).toEqual([true, true, true, false]);
  expect(screen.getByRole('status')).toHaveTextContent('3 of 3 picked');
});

test('at the limit a seat can be swapped for another', () => {
  render(<SeatPicker seats={seats} most={2} onBook={() => {}} />);
  ['F8', 'F9', 'E1', 'F9'].forEach(click);
  expect(['F8', 'F9', 'E1'].map(isPicked)).toEqual([true, false, false]);
  click('E1');
  expect(['F8', 'F9', 'E1'].map(isPicked)).toEqual([true, false, true]);
});

test('the status follows the picks', () => {
  render(<SeatPicker seats={seats} most={4} onBook={() => {}} />);
  expect(screen.getByRole('status')).toHaveTextContent('0 of 4 picked');
  click('F8');
  expect(screen.getByRole('status')).toHaveTextContent('1 of 4 picked');
  click('E1');
  expect(screen.getByRole('status')).toHaveTextContent('2 of 4 picked');
  click('E1');
  expect(screen.getByRole('status')).toHaveTextContent('1 of 4 picked');
});

test('Book needs a picked seat', () => {
  render(<SeatPicker seats={seats} most={2} onBook={() => {}} />);
  expect(screen.getByRole('button', { name: 'Book' })).toBeDisabled();
  click('F8');
  expect(screen.getByRole('button', { name: 'Book' })).toBeEnabled();
  click('F8');
  expect(screen.getByRole('button', { name: 'Book' })).toBeDisabled();
});

test('Book hands over the picked labels in seat order', () => {
  const onBook = vi.fn();
  render(<SeatPicker seats={seats} most={3} onBook={onBook} />);
  ['F8', 'F8', 'F11', 'E1', 'F9'].forEach(click);
  expect(onBook).not.toHaveBeenCalled();
  click('Book');
  expect(onBook).toHaveBeenCalledOnce();
  expect(onBook).toHaveBeenCalledWith(['F9', 'F11', 'E1']);
});
