import { createContext, useContext, useEffect, useId, useRef, useState } from 'react';

const Context = createContext();

export function Tabs({ defaultValue, children }) {
  const [active, setActive] = useState(defaultValue);
  const [nodes] = useState(() => new Map());
  const id = useId();
  function go(from, key) {
    const order = [...nodes]
      .sort(([, a], [, b]) => (a.compareDocumentPosition(b) & 4 ? -1 : 1))
      .map(([value]) => value);
    const at = order.indexOf(from);
    const to = {
      ArrowRight: order[at + 1] ?? order[0],
      ArrowLeft: order.at(at - 1),
      Home: order[0],
      End: order.at(-1),
    }[key];
    if (!to) return;
    setActive(to);
    nodes.get(to).focus();
  }
  return (
    <Context.Provider value={{ active, setActive, nodes, id, go }}>
      <section>{children}</section>
    </Context.Provider>
  );
}

export function TabList({ label, children }) {
  const id = useId();
  return (
    <>
      <h2 id={id}>{label}</h2>
      <div role="tablist" aria-labelledby={id}>
        {children}
      </div>
    </>
  );
}

export function Tab({ value, disabled, children }) {
  const { active, setActive, nodes, id, go } = useContext(Context);
  const ref = useRef();
  useEffect(() => {
    if (disabled) return;
    nodes.set(value, ref.current);
    return () => nodes.delete(value);
  }, [nodes, value, disabled]);
  return (
    <span
      ref={ref}
      role="tab"
      id={id + value}
      aria-controls={active === value ? `${id}panel` : undefined}
      aria-selected={active === value}
      aria-disabled={disabled}
      tabIndex={active === value ? 0 : -1}
      onClick={() => disabled || setActive(value)}
      onKeyDown={(e) => go(value, e.key)}
    >
      {children}
    </span>
  );
}

export function TabPanel({ value, children }) {
  const { active, id } = useContext(Context);
  return active === value ? (
    <div role="tabpanel" id={`${id}panel`} aria-labelledby={id + value} tabIndex={0}>
      {children}
    </div>
  ) : null;
}

export default function App() {
  return <h1>Tabs</h1>;
}
