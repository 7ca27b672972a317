import '@testing-library/jest-dom/vitest';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test } from 'vitest';
import SeatPicker from './SeatPicker';

const seats = ['A1', 'A2', 'A3', 'A4'].map((label) => ({ label, taken: label === 'A3' }));

test('a whole booking', async () => {
  const user = userEvent.setup();
  const booked = [];
  render(<SeatPicker seats={seats} most={2} onBook={(labels) => booked.push(labels)} />);
  const press = (name) => user.click(screen.getByRole('button', { name }));
  const pressed = () => screen.queryAllByRole('button', { pressed: true }).length;
  expect(screen.getByRole('button', { name: /book/i }).disabled).toBe(true);
  await press('A3');
  expect(pressed()).toBe(0);
  await press('A2');
  expect(pressed()).toBe(1);
  await press('A4');
  await press('A1');
  expect(screen.getByText('2 of 2 picked')).toBeVisible();
  await press('A2');
  await press('A1');
  await press('Book');
  expect(booked).toEqual([['A1', 'A4']]);
});
