import { useEffect, useState } from 'react';
import * as z from 'zod';

const KEY = 'tasks';
const Task = z.object({ id: z.string(), text: z.string(), done: z.boolean() });
export type Task = z.infer<typeof Task>;

function load(): Task[] {
  try {
    // Valid JSON is not enough: it must also be a list of tasks.
    return z.array(Task).parse(JSON.parse(localStorage.getItem(KEY) ?? '[]'));
  } catch {
    return [];
  }
}

export function useSavedTasks() {
  // Loaded before the first render, so the effect never saves an empty list over the real one.
  const [tasks, setTasks] = useState(load);
  useEffect(() => localStorage.setItem(KEY, JSON.stringify(tasks)), [tasks]);
  return [tasks, setTasks] as const;
}
