import '@testing-library/jest-dom/vitest';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import SeatPicker from './SeatPicker';

describe('SeatPicker', () => {
  const onBook = vi.fn();
  const get = (name, more) => screen.getByRole('button', { name, ...more });
  beforeEach(() => {
    onBook.mockClear();
    const seats = ['p', 'q', 'r', 's', 't'].map((label) => ({ label, taken: label === 't' }));
    render(<SeatPicker seats={seats} most={3} onBook={onBook} />);
  });
  it('starts with t and Book disabled', () => {
    expect(get('t')).toBeDisabled();
    expect(get('Book')).toBeDisabled();
  });
  it('marks only the pressed seat', async () => {
    await userEvent.click(get('p'));
    get('q', { pressed: false });
  });
  describe('when full', () => {
    beforeEach(async () => {
      for (const name of 'rqps') await userEvent.click(get(name));
    });
    it('books three', async () => {
      await userEvent.click(get('Book'));
      expect(onBook).toHaveBeenLastCalledWith(['p', 'q', 'r']);
    });
    it('frees one', async () => {
      await userEvent.click(get('q'));
      expect(screen.getByRole('status')).toHaveTextContent(/2 of 3/);
    });
  });
});
