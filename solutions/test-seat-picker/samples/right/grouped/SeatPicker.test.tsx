import '@testing-library/jest-dom/vitest';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, it, vi } from 'vitest';
import SeatPicker from './SeatPicker';

const LABELS = ['C2', 'A9', 'A10', 'B4', 'B1', 'D7'];
const TAKEN = ['B4', 'D7'];
const FREE = LABELS.filter((label) => !TAKEN.includes(label));

const button = (name: string) => screen.getByRole('button', { name });

function setup(most = 2) {
  const onBook = vi.fn();
  const seats = LABELS.map((label) => ({ label, taken: TAKEN.includes(label) }));
  render(<SeatPicker seats={seats} most={most} onBook={onBook} />);
  return onBook;
}

async function press(...names: string[]) {
  const user = userEvent.setup();
  for (const name of names) await user.click(button(name));
}

function expectPicked(...picked: string[]) {
  for (const label of FREE)
    expect(button(label)).toHaveAttribute('aria-pressed', String(picked.includes(label)));
}

function expectStatus(count: number, most: number) {
  expect(screen.getByRole('status')).toHaveTextContent(`${count} of ${most} picked`);
}

describe('the seats', () => {
  it.each(FREE)('%s is an enabled button', (label) => {
    setup();
    expect(button(label)).toBeEnabled();
  });

  it.each(TAKEN)('%s is taken, so it is disabled', async (label) => {
    setup();
    expect(button(label)).toBeDisabled();
    await press('A9', label);
    expect(button(label)).toBeDisabled();
    expectStatus(1, 2);
  });
});

describe('picking', () => {
  it('toggles a seat', async () => {
    setup();
    expectPicked();
    await press('A9');
    expectPicked('A9');
    await press('A9');
    expectPicked();
    await press('A9');
    expectPicked('A9');
  });

  it.each(['C2', 'A9', 'B1'])('lets go of %s alone', async (label) => {
    const three = ['C2', 'A9', 'B1'];
    setup(4);
    await press(...three, label);
    expectPicked(...three.filter((other) => other !== label));
  });
});

describe('the limit', () => {
  it.each([1, 2, 3])('stops at %i', async (most) => {
    setup(most);
    await press(...FREE);
    expectPicked(...FREE.slice(0, most));
    expectStatus(most, most);
  });

  it('frees a place when a seat is let go', async () => {
    setup();
    await press('C2', 'A9', 'B1', 'C2');
    expectPicked('A9');
    await press('B1', 'A10');
    expectPicked('A9', 'B1');
  });
});

describe('the status', () => {
  it('counts the picked seats', async () => {
    setup(3);
    expectStatus(0, 3);
    await press('C2');
    expectStatus(1, 3);
    await press('B1');
    expectStatus(2, 3);
    await press('C2');
    expectStatus(1, 3);
  });
});

describe('Book', () => {
  it('is disabled while nothing is picked', async () => {
    const onBook = setup();
    expect(button('Book')).toBeDisabled();
    await press('Book', 'A9');
    expect(button('Book')).toBeEnabled();
    await press('A9');
    expect(button('Book')).toBeDisabled();
    expect(onBook).not.toHaveBeenCalled();
  });

  it('books once, in the order of the seats', async () => {
    const onBook = setup(4);
    await press('A10', 'B1', 'C2', 'A9', 'Book');
    expect(onBook.mock.calls).toEqual([[['C2', 'A9', 'A10', 'B1']]]);
  });

  it('leaves out a seat that was let go', async () => {
    const onBook = setup(3);
    await press('A9', 'B1', 'A9', 'Book');
    expect(onBook.mock.calls).toEqual([[['B1']]]);
  });

  it('leaves out a seat that was over the limit', async () => {
    const onBook = setup(1);
    await press('A9', 'B1', 'Book');
    expect(onBook.mock.calls).toEqual([[['A9']]]);
  });
});
