import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test } from 'vitest';
import App from './App.jsx';

test('takes a part', async () => {
  render(<App />);
  await userEvent.click(screen.getByText('Take Hinges'));
  expect(screen.queryByText('Hinges: 3')).not.toBeNull();
});

test('search ignores letter case', async () => {
  render(<App />);
  await userEvent.type(screen.getByLabelText('Search'), 'BOL');
  expect(screen.queryAllByRole('listitem')).toHaveLength(1);
});

test('search ignores a space at the end', async () => {
  render(<App />);
  await userEvent.type(screen.getByLabelText('Search'), 'bolts ');
  expect(screen.queryAllByRole('listitem')).toHaveLength(1);
});

test('a count stops at zero', async () => {
  render(<App />);
  await userEvent.tripleClick(screen.getByText('Take Bolts'));
  expect(screen.queryByText('Bolts: 0')).not.toBeNull();
});

test('a note stays with its part', async () => {
  render(<App />);
  await userEvent.type(screen.getByLabelText('Note on Hinges'), 'rusty');
  await userEvent.type(screen.getByLabelText('Search'), 'hin');
  expect(screen.getByLabelText('Note on Hinges').value).toBe('rusty');
});
