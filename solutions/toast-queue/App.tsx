import { createContext, type ReactNode, useCallback, useContext, useEffect, useRef, useState } from 'react';

export type Toast = (message: string, options?: { duration?: number }) => void;

interface Entry {
  id: number;
  message: string;
  duration: number;
}

const MOST_SHOWN = 3;
const ToastContext = createContext<Toast | null>(null);

export function ToastProvider({ children }: { children: ReactNode }) {
  const [queue, setQueue] = useState<Entry[]>([]);
  const nextId = useRef(0);

  const toast = useCallback<Toast>((message, { duration = 5000 } = {}) => {
    const entry = { id: nextId.current++, message, duration };
    setQueue((entries) => [...entries, entry]);
  }, []);
  const remove = useCallback(
    (id: number) => setQueue((entries) => entries.filter((one) => one.id !== id)),
    [],
  );

  return (
    <ToastContext value={toast}>
      {children}
      <div role="log" aria-label="Notifications">
        <ol>
          {queue.slice(0, MOST_SHOWN).map((entry) => (
            <Item key={entry.id} {...entry} remove={remove} />
          ))}
        </ol>
      </div>
    </ToastContext>
  );
}

function Item({ id, message, duration, remove }: Entry & { remove: (id: number) => void }) {
  const [isHovered, setHovered] = useState(false);
  const [isFocused, setFocused] = useState(false);
  const isPaused = isHovered || isFocused;
  const left = useRef(duration);

  useEffect(() => {
    if (isPaused) return;
    const since = Date.now();
    const timer = setTimeout(() => remove(id), left.current);
    return () => {
      clearTimeout(timer);
      left.current -= Date.now() - since;
    };
  }, [id, isPaused, remove]);

  return (
    <li
      onMouseEnter={() => setHovered(true)}
      onMouseLeave={() => setHovered(false)}
      onFocus={() => setFocused(true)}
      onBlur={() => setFocused(false)}
    >
      <p>{message}</p>
      <button type="button" onClick={() => remove(id)}>
        Dismiss
      </button>
    </li>
  );
}

export function useToast(): Toast {
  const toast = useContext(ToastContext);
  if (!toast) throw new Error('useToast needs a ToastProvider around it.');
  return toast;
}

function SaveButton() {
  const toast = useToast();
  return (
    <button type="button" onClick={() => toast('Saved')}>
      Save
    </button>
  );
}

export default function App() {
  return (
    <ToastProvider>
      <SaveButton />
    </ToastProvider>
  );
}
