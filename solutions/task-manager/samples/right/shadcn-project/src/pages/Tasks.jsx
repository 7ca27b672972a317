import { nanoid } from 'nanoid';
import { useEffect, useState } from 'react';
import { toast } from 'sonner';
import { Choice, DeleteButton, Tick } from '@/ui';

function load() {
  try {
    return JSON.parse(localStorage.getItem('tasks')).filter((task) => typeof task?.text === 'string');
  } catch {
    return [];
  }
}

export default function Tasks() {
  const [tasks, setTasks] = useState(load);
  const [text, setText] = useState('');
  const [filter, setFilter] = useState('All');
  useEffect(() => localStorage.setItem('tasks', JSON.stringify(tasks)), [tasks]);
  function add(event) {
    event.preventDefault();
    if (text.trim() === '') return;
    setTasks([...tasks, { id: nanoid(), text, done: false }]);
    setText('');
    toast('Saved');
  }
  const isHidden = ({ done }) => filter === (done ? 'Active' : 'Completed');
  return (
    <main className="mx-auto grid max-w-md gap-4 p-4">
      <form onSubmit={add} className="flex gap-2">
        <input
          className="border"
          aria-label="New task"
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
        <button>Add</button>
      </form>
      <Choice choices={['All', 'Active', 'Completed']} value={filter} onValueChange={setFilter} />
      <ul>
        {tasks.map((task) => (
          <li
            key={task.id}
            data-hidden={isHidden(task)}
            className="flex items-center gap-2 data-[hidden=true]:hidden"
          >
            <Tick
              id={task.id}
              checked={task.done}
              onCheckedChange={(done) =>
                setTasks(tasks.map((one) => (one === task ? { ...one, done } : one)))
              }
            />
            <label htmlFor={task.id} className="peer-data-[state=checked]:line-through">
              {task.text}
            </label>
            <DeleteButton onDelete={() => setTasks(tasks.filter((one) => one !== task))} />
          </li>
        ))}
      </ul>
    </main>
  );
}
