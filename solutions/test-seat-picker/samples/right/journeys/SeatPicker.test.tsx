import '@testing-library/jest-dom/vitest';
import { fireEvent, render, screen } from '@testing-library/react';
import { describe, expect, it, vi } from 'vitest';
import SeatPicker from './SeatPicker';

const FREE = ['K9', 'B2', 'M1', 'A7'];
const seat = (label: string, pressed?: boolean) => screen.getByRole('button', { name: label, pressed });
const book = () => screen.getByRole('button', { name: /^book$/i });
const press = (...labels: string[]) => labels.forEach((label) => fireEvent.click(seat(label)));

function open(most: number) {
  const onBook = vi.fn<(labels: string[]) => void>();
  const seats = [{ label: 'F4', taken: true }, ...FREE.map((label) => ({ label, taken: false }))];
  render(<SeatPicker seats={seats} most={most} onBook={onBook} />);
  function expectPicked(...labels: string[]) {
    for (const label of FREE) expect(seat(label, labels.includes(label))).toBeInTheDocument();
    expect(screen.getByRole('status').textContent).toMatch(
      new RegExp(`(?<![\\d-])${labels.length} of ${most} picked`),
    );
    if (labels.length > 0) expect(book()).toBeEnabled();
    else expect(book()).toBeDisabled();
  }
  return { onBook, expectPicked };
}

describe('SeatPicker', () => {
  it('lets a visitor pick three seats and give them all back', () => {
    const { onBook, expectPicked } = open(3);
    expect(seat('F4')).toBeDisabled();
    for (const label of FREE) expect(seat(label)).toBeEnabled();
    expectPicked();
    press('F4', 'M1');
    expectPicked('M1');
    press('K9', 'A7');
    expectPicked('M1', 'K9', 'A7');
    press('K9');
    expectPicked('M1', 'A7');
    press('M1');
    expectPicked('A7');
    press('A7');
    expectPicked();
    expect(onBook).not.toHaveBeenCalled();
  });

  it('stops at the limit, lets a seat be swapped, and books in seat order', () => {
    const { onBook, expectPicked } = open(2);
    press('A7', 'B2');
    expectPicked('A7', 'B2');
    press('K9');
    expectPicked('A7', 'B2');
    press('B2');
    expectPicked('A7');
    press('K9', 'M1');
    expectPicked('A7', 'K9');
    fireEvent.click(book());
    expect(onBook).toHaveBeenCalledTimes(1);
    expect(onBook).toHaveBeenCalledWith(['K9', 'A7']);
  });

  it('books fewer seats than the limit', () => {
    const { onBook } = open(4);
    press('B2', 'A7', 'K9');
    fireEvent.click(book());
    expect(onBook).toHaveBeenCalledExactlyOnceWith(['K9', 'B2', 'A7']);
  });
});
