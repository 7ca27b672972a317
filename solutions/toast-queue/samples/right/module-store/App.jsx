import { useEffect, useSyncExternalStore } from 'react';
import { createPortal } from 'react-dom';

let list = [];
let count = 0;
const listeners = new Set();
const subscribe = (listener) => (listeners.add(listener), () => listeners.delete(listener));

function publish(next) {
  for (const one of list) {
    if (!one.timer) continue;
    clearTimeout(one.timer);
    Object.assign(one, { timer: null, left: one.due - performance.now() });
  }
  list = next;
  for (const one of list.slice(0, 3)) {
    if (one.holds.size === 0)
      Object.assign(one, { due: performance.now() + one.left, timer: setTimeout(() => drop(one), one.left) });
  }
  listeners.forEach((listener) => listener());
}

const drop = (toast) => publish(list.filter((one) => one !== toast));
const hold = (toast, method, why) => () => {
  toast.holds[method](why);
  publish(list);
};
const toast = (message, options) =>
  publish([...list, { key: count++, message, left: options?.duration || 5000, holds: new Set() }]);

export const useToast = () => toast;

export function ToastProvider({ children }) {
  const toasts = useSyncExternalStore(subscribe, () => list);
  useEffect(() => () => publish([]), []);
  return (
    <>
      {children}
      {createPortal(
        <div role="log" aria-label="Notifications">
          <div role="list">
            {toasts.slice(0, 3).map((one) => (
              <div
                role="listitem"
                key={one.key}
                onMouseOver={hold(one, 'add', 'mouse')}
                onMouseOut={hold(one, 'delete', 'mouse')}
                onFocus={hold(one, 'add', 'focus')}
                onBlur={hold(one, 'delete', 'focus')}
              >
                <strong>{one.message}</strong>
                <button onClick={() => drop(one)}>Dismiss</button>
              </div>
            ))}
          </div>
        </div>,
        document.body,
      )}
    </>
  );
}

export default function App() {
  return <h1>Toasts</h1>;
}
