import { rest } from 'msw';
import { setupServer } from 'msw/node';

export const server = setupServer(
  rest.get('http://localhost:4000/books', (req, res, ctx) =>
    res(ctx.json([{ id: 1, title: 'The Salt Orchard' }, { id: 2, title: 'Nine Small Bridges' }])),
  ),
);
