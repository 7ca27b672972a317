import { createContext, type PropsWithChildren, use, useEffect, useReducer } from 'react';

type Item = { id: string; text: string; ms: number; mouse?: boolean; focus?: boolean };
type Action = { add: Item } | { id: string; patch: Partial<Item> } | { tick: number };

function reduce(items: Item[], action: Action): Item[] {
  if ('add' in action) return [...items, action.add];
  const next = items.map((one, i) =>
    'tick' in action
      ? i < 3 && !one.mouse && !one.focus
        ? { ...one, ms: one.ms - action.tick }
        : one
      : one.id === action.id
        ? { ...one, ...action.patch }
        : one,
  );
  return next.filter((one) => one.ms > 0);
}

const Send = createContext<(action: Action) => void>(() => {});

export function useToast() {
  const send = use(Send);
  return (text: string, options?: { duration?: number }) =>
    send({ add: { id: crypto.randomUUID(), text, ms: options?.duration ?? 5000 } });
}

export function ToastProvider({ children }: PropsWithChildren) {
  const [items, send] = useReducer(reduce, []);
  const busy = items.length > 0;
  useEffect(() => {
    if (!busy) return;
    const ticker = setInterval(() => send({ tick: 100 }), 100);
    return () => clearInterval(ticker);
  }, [busy]);
  return (
    <Send value={send}>
      <section role="log" aria-label="Notifications">
        <ul>
          {items.slice(0, 3).map(({ id, text }) => {
            const set = (patch: Partial<Item>) => () => send({ id, patch });
            return (
              <li key={id} onPointerEnter={set({ mouse: true })} onPointerLeave={set({ mouse: false })}>
                {text}
                <button
                  aria-label={`Dismiss ${text}`}
                  onFocus={set({ focus: true })}
                  onBlur={set({ focus: false })}
                  onClick={set({ ms: 0 })}
                >
                  ×
                </button>
              </li>
            );
          })}
        </ul>
        {items.length > 3 && <p>{items.length - 3} more</p>}
      </section>
      {children}
    </Send>
  );
}

export default function App() {
  return <h1>Toasts</h1>;
}
