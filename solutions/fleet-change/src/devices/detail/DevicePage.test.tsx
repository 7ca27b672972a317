import { screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { passTime, renderApp } from '../../test/renderApp';
import { requests } from '../../test/server';

test('takes a new reading every three seconds', async () => {
  renderApp('/devices/1');
  await screen.findByText('21.0 °C');

  await passTime(3000);

  await waitFor(() => expect(screen.getAllByText('21.0 °C')).toHaveLength(2));
});

test('restarts the device after asking', async () => {
  const { user } = renderApp('/devices/1');

  await user.click(await screen.findByText('Restart…'));
  expect(requests).not.toContain('POST /devices/1/restart');
  await user.click(screen.getByRole('button', { name: 'Restart now' }));

  await screen.findByText('Sensor 01 is restarting.');
  expect(requests).toContain('POST /devices/1/restart');
});
