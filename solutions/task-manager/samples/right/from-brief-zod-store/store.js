import { z } from 'zod';
import { create } from 'zustand';
import { persist } from 'zustand/middleware';

const Saved = z.object({
  tasks: z.array(z.object({ id: z.number(), text: z.string(), done: z.boolean() })),
  filter: z.enum(['all', 'active', 'completed']),
});

export const useTasks = create(
  persist(
    (set) => ({
      tasks: [],
      filter: 'all',
      choose: (filter) => set({ filter }),
      add: (text) =>
        set((s) => ({
          tasks: [...s.tasks, { id: Math.max(0, ...s.tasks.map((t) => t.id)) + 1, text, done: false }],
        })),
      toggle: (id) =>
        set((s) => ({ tasks: s.tasks.map((t) => (t.id === id ? { ...t, done: !t.done } : t)) })),
      remove: (id) => set((s) => ({ tasks: s.tasks.filter((t) => t.id !== id) })),
    }),
    { name: 'tasks', merge: (saved, current) => ({ ...current, ...Saved.safeParse(saved).data }) },
  ),
);
