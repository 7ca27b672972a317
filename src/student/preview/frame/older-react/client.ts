// `react-dom/client` for React 16 and 17.
import React, { type ReactNode, useEffect, useReducer, useRef } from 'react';
import ReactDOM from 'react-dom';
import type { Root } from 'react-dom/client';

const older = ReactDOM as unknown as {
  render(content: ReactNode, container: Element): void;
  unmountComponentAtNode(container: Element): void;
};

export function createRoot(container: Element): Root {
  return {
    render: (content) => older.render(content, container),
    unmount: () => older.unmountComponentAtNode(container),
  };
}

// What runs a project's main file needs this hook too, and is loaded after this file.
Object.assign(React, { useSyncExternalStore });

function useSyncExternalStore<Value>(
  subscribe: (listener: () => void) => () => void,
  read: () => Value,
): Value {
  const value = read();
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  const check = useRef(() => {});
  useEffect(() => {
    check.current = () => Object.is(read(), value) || redraw();
    check.current();
  });
  useEffect(() => subscribe(() => check.current()), [subscribe]);
  return value;
}
