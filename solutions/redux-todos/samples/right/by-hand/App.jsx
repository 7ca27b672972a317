import { useMemo, useRef, useSyncExternalStore } from 'react';
import { legacy_createStore } from 'redux';

export const [added, toggled, removed, filtered] = ['added', 'toggled', 'removed', 'filtered'].map(
  (type) => (payload) => ({ type, payload }),
);

function reducer(state = { todos: [], filter: 'all', made: 0 }, { type, payload }) {
  const { todos, made } = state;
  if (type === 'added')
    return { ...state, made: made + 1, todos: todos.concat({ id: made, text: payload, done: false }) };
  if (type === 'toggled')
    return {
      ...state,
      todos: todos.map((todo) => (todo.id === payload ? { ...todo, done: !todo.done } : todo)),
    };
  if (type === 'removed') return { ...state, todos: todos.filter((todo) => todo.id !== payload) };
  return type === 'filtered' ? { ...state, filter: payload } : state;
}
export const makeStore = () => legacy_createStore(reducer);

const seen = new WeakMap();
export function selectVisible(state) {
  if (!seen.has(state))
    seen.set(
      state,
      state.todos.filter(({ done }) => ({ all: true, active: !done, done })[state.filter]),
    );
  return seen.get(state);
}

function Item({ todo, Row, dispatch }) {
  return useMemo(
    () => (
      <Row
        todo={todo}
        onToggle={() => dispatch(toggled(todo.id))}
        onRemove={() => dispatch(removed(todo.id))}
      />
    ),
    [todo, Row, dispatch],
  );
}

export default function App({ store: { subscribe, getState, dispatch }, Row }) {
  const state = useSyncExternalStore(subscribe, getState);
  const box = useRef(null);
  function add() {
    if (box.current.value.trim()) dispatch(added(box.current.value));
    box.current.value = '';
  }
  return (
    <main>
      <input ref={box} aria-label="New" />
      <button onClick={add}>Add</button>
      {['All', 'Active', 'Done'].map((name) => (
        <button key={name} onClick={() => dispatch(filtered(name.toLowerCase()))}>
          {name}
        </button>
      ))}
      <ul>
        {selectVisible(state).map((todo) => (
          <Item key={todo.id} {...{ todo, Row, dispatch }} />
        ))}
      </ul>
      Left: {state.todos.filter((todo) => !todo.done).length}
    </main>
  );
}
