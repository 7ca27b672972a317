import { createContext, type PropsWithChildren, use, useId, useState } from 'react';
import { createStore, type StoreApi, useStore } from 'zustand';

type State = { uid: string; current: string };
const Store = createContext<StoreApi<State>>(null!);

export function Tabs({ defaultValue, children }: PropsWithChildren<{ defaultValue: string }>) {
  const uid = useId();
  const [store] = useState(() => createStore(() => ({ uid, current: defaultValue })));
  return <Store value={store}>{children}</Store>;
}

export const TabList = ({ label, children }: PropsWithChildren<{ label: string }>) => (
  <nav role="tablist" aria-label={label}>
    {children}
  </nav>
);

export function Tab({ value, disabled, children }: PropsWithChildren<{ value: string; disabled?: boolean }>) {
  const store = use(Store);
  const { uid, current } = useStore(store);
  return (
    <button
      role="tab"
      id={`t${uid}${value}`}
      aria-controls={`p${uid}${value}`}
      aria-selected={current === value}
      tabIndex={current === value ? undefined : -1}
      disabled={disabled}
      onFocus={() => store.setState({ current: value })}
      onClick={(e) => e.currentTarget.focus()}
      onKeyDown={({ key, currentTarget: me }) => {
        const all = [...me.closest('nav')!.querySelectorAll('button')].filter((one) => !one.disabled);
        if (key === 'ArrowLeft' || key === 'End') all.reverse();
        if (key === 'Home' || key === 'End') all[0].focus();
        if (key === 'ArrowLeft' || key === 'ArrowRight') all[(all.indexOf(me) + 1) % all.length].focus();
      }}
    >
      {children}
    </button>
  );
}

export function TabPanel({ value, children }: PropsWithChildren<{ value: string }>) {
  const { uid, current } = useStore(use(Store));
  return (
    <div
      role="tabpanel"
      id={`p${uid}${value}`}
      aria-labelledby={`t${uid}${value}`}
      tabIndex={0}
      style={{ display: current === value ? 'block' : 'none' }}
    >
      {children}
    </div>
  );
}

export default function App() {
  return <h1>Tabs</h1>;
}
