import { useState } from 'react';
import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import { z } from 'zod';
import { ToggleGroup } from 'radix-ui';
import { Star, Trash2 } from 'lucide-react';
import { toast, Toaster } from 'sonner';
import { Button } from '@/components/ui/button';
import { Badge, Card } from '@/components/ui/card';
import { Checkbox } from '@/components/ui/checkbox';
import { Input } from '@/components/ui/input';
import { Confirm } from '@/components/confirm';
import { ModeToggle } from '@/components/mode-toggle';
import './index.css';

const saved = z.object({
  tasks: z.array(
    z.object({
      id: z.string(),
      text: z.string().min(1),
      done: z.boolean(),
      important: z.boolean(),
      createdAt: z.number(),
    }),
  ),
  filter: z.enum(['all', 'active', 'completed']).catch('all'),
});
type State = z.infer<typeof saved>;
type Task = State['tasks'][number];

const useTasks = create<State>()(
  persist((): State => ({ tasks: [], filter: 'all' }), {
    name: 'taskflow',
  }),
);
const setTasks = (change: (tasks: Task[]) => Task[]) =>
  useTasks.setState((s) => ({ tasks: change(s.tasks) }));
const patch = (id: string, change: Partial<Task>) =>
  setTasks((all) => all.map((t) => (t.id === id ? { ...t, ...change } : t)));

export default function App() {
  const { tasks, filter } = useTasks();
  const [text, setText] = useState('');
  const views = { all: tasks, active: tasks.filter((t) => !t.done), completed: tasks.filter((t) => t.done) };
  return (
    <Card className="mx-auto mt-6 max-w-lg">
      <header className="flex justify-between">
        <h1 className="text-xl font-bold">TaskFlow</h1>
        <ModeToggle />
      </header>
      <form
        className="flex gap-2"
        onSubmit={(e) => {
          e.preventDefault();
          if (!text.trim()) return;
          setTasks((all) => [
            ...all,
            {
              id: crypto.randomUUID(),
              text: text.trim(),
              done: false,
              important: false,
              createdAt: Date.now(),
            },
          ]);
          setText('');
          toast.success('Task added');
        }}
      >
        <Input placeholder="What needs doing?" value={text} onChange={(e) => setText(e.target.value)} />
        <Button disabled={!text.trim()}>Add task</Button>
      </form>
      <ToggleGroup.Root
        type="single"
        aria-label="Filter"
        value={filter}
        onValueChange={(value) => value && useTasks.setState({ filter: value as State['filter'] })}
        className="flex gap-1"
      >
        {(['all', 'active', 'completed'] as const).map((name) => (
          <ToggleGroup.Item
            key={name}
            value={name}
            className="rounded px-3 py-1 capitalize data-[state=on]:bg-muted"
          >
            {name} <Badge>{views[name].length}</Badge>
          </ToggleGroup.Item>
        ))}
      </ToggleGroup.Root>
      <ul className="divide-y">
        {views[filter].map((task) => (
          <li key={task.id} className="flex items-center gap-2 py-1">
            <Checkbox
              id={task.id}
              checked={task.done}
              onCheckedChange={(done) => patch(task.id, { done: done === true })}
            />
            <label htmlFor={task.id} className="flex-1">
              {task.text}
            </label>
            <time className="text-xs text-muted-foreground">
              {new Date(task.createdAt).toLocaleDateString()}
            </time>
            <Button
              variant="ghost"
              size="icon"
              aria-label="Important"
              aria-pressed={task.important}
              onClick={() => patch(task.id, { important: !task.important })}
            >
              <Star />
            </Button>
            <Confirm
              description="This cannot be undone."
              action="Yes, delete it"
              onConfirm={() => setTasks((all) => all.filter((t) => t.id !== task.id))}
            >
              <Button variant="ghost" size="icon">
                <Trash2 />
                <span className="sr-only">Delete task</span>
              </Button>
            </Confirm>
          </li>
        ))}
      </ul>
      {views[filter].length === 0 && <p className="text-center text-muted-foreground">All clear here.</p>}
      <footer className="flex gap-2">
        <Button
          variant="outline"
          size="sm"
          disabled={!views.active.length}
          onClick={() => setTasks((all) => all.map((t) => ({ ...t, done: true })))}
        >
          Complete all
        </Button>
        <Button
          variant="outline"
          size="sm"
          disabled={!views.completed.length}
          onClick={() => setTasks((all) => all.filter((t) => !t.done))}
        >
          Clear completed
        </Button>
      </footer>
      <Toaster />
    </Card>
  );
}
