import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { passTime, renderApp } from '../../test/renderApp';
import { holdRequests } from '../../test/server';

const names = () => screen.getAllByRole('rowheader').map((cell) => cell.textContent);

test('pages through the devices', async () => {
  const { user } = renderApp('/devices');
  await screen.findByText('Page 1 of 2');

  await user.click(screen.getByRole('button', { name: 'Next' }));

  await screen.findByText('Sensor 11');
  expect(names()).toEqual(['Sensor 11', 'Sensor 12']);
});

test('searches by name, and keeps the search in the address', async () => {
  const { user } = renderApp('/devices');
  await screen.findByText('12 found');

  await user.type(screen.getByLabelText('Search'), '07');
  await passTime(1000);

  await screen.findByText('1 found');
  expect(names()).toEqual(['Sensor 07']);
  expect(window.location.search).toBe('?q=07');
});

test('flips a switch at once, and back when the save fails', async () => {
  const save = holdRequests('PATCH /devices/1');
  const { user } = renderApp('/devices');

  await user.click(await screen.findByLabelText('Maintenance for Sensor 01'));
  await passTime(100);
  expect(screen.getByLabelText('Maintenance for Sensor 01')).toBeChecked();

  save.fail();
  await screen.findByText(/Could not change Sensor 01/);
  await passTime(100);
  expect(screen.getByLabelText('Maintenance for Sensor 01')).not.toBeChecked();
});
