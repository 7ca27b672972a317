import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { db } from '../../test/data';
import { renderApp } from '../../test/renderApp';
import { failRequests } from '../../test/server';

test('saves a new name, and goes to the device', async () => {
  const { user } = renderApp('/devices/1/edit');

  await user.type(await screen.findByLabelText('Name'), 'b');
  await user.click(screen.getByRole('button', { name: 'Save' }));

  await screen.findByRole('heading', { name: 'Sensor 01b' });
  expect(db.devices[0]?.name).toBe('Sensor 01b');
});

test('keeps what was typed when the save fails', async () => {
  failRequests('PATCH /devices/1');
  const { user } = renderApp('/devices/1/edit');

  await user.type(await screen.findByLabelText('Name'), 'b');
  await user.click(screen.getByRole('button', { name: 'Save' }));

  expect(await screen.findByRole('alert')).toHaveTextContent('Could not save');
  expect(screen.getByLabelText('Name')).toHaveValue('Sensor 01b');
});
