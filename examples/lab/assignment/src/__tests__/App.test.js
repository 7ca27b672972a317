import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import App from '../App';
import { server } from '../mocks/server';

beforeAll(() => server.listen());
afterAll(() => server.close());

test('has a heading', () => {
  render(<App />);
  expect(screen.getByRole('heading')).toHaveTextContent('Reading list');
});

test('lists the books from the server', async () => {
  render(<App />);
  expect(await screen.findAllByRole('listitem')).toHaveLength(2);
});

test('takes a book off the list once it is read', async () => {
  render(<App />);
  await userEvent.click((await screen.findAllByRole('button'))[0]);
  expect(screen.queryByText('The Salt Orchard')).not.toBeInTheDocument();
  expect(screen.getByText('Nine Small Bridges')).toBeInTheDocument();
});
