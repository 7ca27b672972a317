import { useMutation, useMutationState, useQuery, useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import { fetchTodos, saveTodo, type Change, type Todo } from './api';
const queryKey = ['todos'],
  mutationKey = ['save'];
export function useTodos() {
  const qc = useQueryClient();
  const [errors, setErrors] = useState<number[]>([]);
  const list = useQuery({
    queryKey,
    queryFn: fetchTodos,
    refetchOnWindowFocus: false,
    refetchOnReconnect: false,
    refetchInterval: 5000,
  });
  const write = (c: Change) =>
    qc.setQueryData<Todo[]>(queryKey, (l) => l?.map((t) => (t.id === c.id ? { ...t, ...c } : t)));
  const { mutate } = useMutation({
    mutationKey,
    mutationFn: saveTodo,
    onMutate: async (c) => {
      setErrors([]);
      await qc.cancelQueries({ queryKey });
      write(c);
    },
    onError: (_e, c) => {
      write({ id: c.id, completed: !c.completed });
      setErrors((e) => [...e, c.id]);
    },
    onSettled: () => {
      if (qc.isMutating({ mutationKey }) === 1) qc.invalidateQueries({ queryKey });
    },
  });
  const busy = useMutationState({
    filters: { mutationKey, status: 'pending' },
    select: (m) => (m.state.variables as Change).id,
  });
  return { todos: list.data ?? [], mutate, errors, busy };
}
