import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { renderApp } from '../test/renderApp';

test('takes an acknowledged alert off the list', async () => {
  const { user } = renderApp('/alerts');

  await user.click(await screen.findByLabelText('Acknowledge Sensor 02'));

  await screen.findByText('Acknowledged the alert on Sensor 02.');
  expect(await screen.findByText('2 open')).toBeInTheDocument();
  expect(screen.queryByText('Too hot')).not.toBeInTheDocument();
});
