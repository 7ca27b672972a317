import { http, type HttpHandler, HttpResponse } from 'msw';

const TODOS_URL = 'https://api.example.com/todos';

export interface Todo {
  id: number;
  title: string;
  completed: boolean;
}

/** Serves `todos`, and saves into that same array: change it to play another user. */
export function todosApi(todos: Todo[]): HttpHandler[] {
  return [
    http.get(TODOS_URL, () => HttpResponse.json(todos)),
    http.patch(`${TODOS_URL}/:id`, async ({ request, params }) => {
      const todo = todos.find(({ id }) => String(id) === params.id);
      if (!todo) return HttpResponse.json({}, { status: 404 });
      const sent = (await request.json().catch(() => null)) as Partial<Todo> | null;
      if (typeof sent?.completed !== 'boolean') return HttpResponse.json({}, { status: 400 });
      todo.completed = sent.completed;
      return HttpResponse.json(todo);
    }),
  ];
}
