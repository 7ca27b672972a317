import type { Preview } from 'react-katas/preview';
import { type Todo, todosApi } from './todos-api.ts';

// Outside `api`, so that what was saved outlasts a switch to a slow or failing API.
const todos: Todo[] = ['Water the plants', 'Post the letter', 'Oil the gate', 'Call the plumber'].map(
  (title, index) => ({ id: index + 1, title, completed: index === 1 }),
);

export default { api: ({ empty }) => todosApi(empty ? [] : todos) } satisfies Preview;
