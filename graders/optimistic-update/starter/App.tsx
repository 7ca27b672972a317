import { fetchTodos, saveTodo, type Todo } from './api.ts';

export default function App() {
  // Start here: load the list with useQuery and fetchTodos, then save a press with useMutation and saveTodo.
  // A provider is already in place. The rules are in README.md, beside this file.
  const todos: Todo[] = [];

  return (
    <main>
      <h1>To do</h1>
      <ul>
        {todos.map((todo) => (
          <li key={todo.id}>{todo.title}</li>
        ))}
      </ul>
    </main>
  );
}
