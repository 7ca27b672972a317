import '@testing-library/jest-dom/vitest';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import SeatPicker from './SeatPicker';

const seats = ['A1', 'A2', 'A3', 'A4', 'A0'].map((label) => ({ label, taken: label === 'A3' }));
const button = (name: string) => screen.getByRole('button', { name });

async function press(...names: string[]) {
  for (const name of names) await userEvent.click(button(name));
}

async function renderAndPress(...names: string[]) {
  const onBook = vi.fn();
  render(<SeatPicker seats={seats} most={2} onBook={onBook} />);
  await press(...names);
  return onBook;
}

test('disables a taken seat', async () => {
  await renderAndPress();
  expect(button('A3')).toBeDisabled();
  expect(button('A1')).toBeEnabled();
});

test('picks a seat', async () => {
  await renderAndPress('A1');
  expect(button('A1')).toHaveAttribute('aria-pressed', 'true');
  expect(button('A2')).toHaveAttribute('aria-pressed', 'false');
});

test('lets a seat go on a second press', async () => {
  await renderAndPress('A1', 'A2', 'A1');
  expect(button('A1')).toHaveAttribute('aria-pressed', 'false');
  expect(button('A2')).toHaveAttribute('aria-pressed', 'true');
});

test('picks no more than the most', async () => {
  await renderAndPress('A1', 'A2', 'A4');
  expect(button('A4')).toHaveAttribute('aria-pressed', 'false');
});

test('has room again once a seat is let go', async () => {
  await renderAndPress('A1', 'A2', 'A2', 'A4');
  expect(button('A4')).toHaveAttribute('aria-pressed', 'true');
});

test('counts the picked seats', async () => {
  await renderAndPress();
  const status = screen.getByRole('status');
  expect(status).toHaveTextContent('0 of 2 picked');
  await press('A1', 'A2');
  expect(status).toHaveTextContent('2 of 2 picked');
  await press('A2');
  expect(status).toHaveTextContent('1 of 2 picked');
});

test('books nothing without a seat', async () => {
  await renderAndPress();
  expect(button('Book')).toBeDisabled();
  await press('A1', 'A1');
  expect(button('Book')).toBeDisabled();
});

test('books the picked seats in their order', async () => {
  const onBook = await renderAndPress('A0', 'A1', 'Book');
  expect(onBook).toHaveBeenCalledExactlyOnceWith(['A1', 'A0']);
});
