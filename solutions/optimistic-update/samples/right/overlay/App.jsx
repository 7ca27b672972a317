import { useQuery } from '@tanstack/react-query';
import axios from 'axios';
import { useState } from 'react';

const api = axios.create({ baseURL: 'https://api.example.com' });

export default function App() {
  const { data, refetch } = useQuery({ queryKey: ['todos'], queryFn: () => api.get('/todos') });
  const [guesses, setGuesses] = useState({});
  const [problem, setProblem] = useState('');
  const guess = (id, value) => setGuesses((old) => ({ ...old, [id]: value }));

  async function toggle(id, completed) {
    guess(id, completed);
    try {
      await api.patch(`/todos/${id}`, { completed });
      await refetch();
      guess(id, undefined);
    } catch (error) {
      guess(id, undefined);
      setProblem(error.message);
      void refetch();
    }
  }

  if (!data) return 'Loading';
  return (
    <div>
      <div role="alert">{problem}</div>
      {data.data.map((todo) => (
        <p key={todo.id}>
          <input
            id={`todo-${todo.id}`}
            type="checkbox"
            disabled={guesses[todo.id] !== undefined}
            checked={guesses[todo.id] ?? todo.completed}
            onChange={(event) => toggle(todo.id, event.target.checked)}
          />
          <label htmlFor={`todo-${todo.id}`}>{todo.title}</label>
        </p>
      ))}
    </div>
  );
}
