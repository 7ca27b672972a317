import { configureStore, createSelector, createSlice, nanoid, type PayloadAction } from '@reduxjs/toolkit';
import { memo, type SubmitEvent, useState } from 'react';
import { Provider, useDispatch, useSelector } from 'react-redux';
import type { Filter, RowComponent, Todo } from './types.ts';

interface State {
  todos: Todo[];
  filter: Filter;
}

const initialState: State = { todos: [], filter: 'all' };

const slice = createSlice({
  name: 'todos',
  initialState,
  reducers: {
    added: {
      // The id is made with the action, so the reducer gives the same state each time that it gets it.
      prepare: (text: string) => ({ payload: { id: nanoid(), text, done: false } }),
      reducer(state, { payload }: PayloadAction<Todo>) {
        state.todos.push(payload);
      },
    },
    toggled(state, { payload }: PayloadAction<Todo['id']>) {
      const todo = state.todos.find(({ id }) => id === payload);
      if (todo) todo.done = !todo.done;
    },
    removed(state, { payload }: PayloadAction<Todo['id']>) {
      state.todos = state.todos.filter(({ id }) => id !== payload);
    },
    filtered(state, { payload }: PayloadAction<Filter>) {
      state.filter = payload;
    },
  },
});

export const { added, toggled, removed, filtered } = slice.actions;

export const makeStore = () => configureStore({ reducer: slice.reducer });

export const selectVisible = createSelector(
  [(state: State) => state.todos, (state: State) => state.filter],
  (todos, filter) => todos.filter(({ done }) => filter === 'all' || done === (filter === 'done')),
);

const selectLeft = (state: State) => state.todos.filter(({ done }) => !done).length;

// Its props stay the same while its todo does. The handlers, which never do, are made inside.
const Item = memo(function Item({ todo, Row }: { todo: Todo; Row: RowComponent }) {
  const dispatch = useDispatch();
  return (
    <Row
      todo={todo}
      onToggle={() => dispatch(toggled(todo.id))}
      onRemove={() => dispatch(removed(todo.id))}
    />
  );
});

function Todos({ Row }: { Row: RowComponent }) {
  const dispatch = useDispatch();
  const visible = useSelector(selectVisible);
  const left = useSelector(selectLeft);
  const [text, setText] = useState('');

  function add(event: SubmitEvent) {
    event.preventDefault();
    if (text.trim() === '') return;
    dispatch(added(text));
    setText('');
  }

  return (
    <div>
      <form onSubmit={add}>
        <input aria-label="New todo" value={text} onChange={(event) => setText(event.target.value)} />
        <button>Add</button>
      </form>
      <button onClick={() => dispatch(filtered('all'))}>All</button>
      <button onClick={() => dispatch(filtered('active'))}>Active</button>
      <button onClick={() => dispatch(filtered('done'))}>Done</button>
      <ul>
        {visible.map((todo) => (
          <Item key={todo.id} todo={todo} Row={Row} />
        ))}
      </ul>
      <p>Left: {left}</p>
    </div>
  );
}

export default function App({ store, Row }: { store: ReturnType<typeof makeStore>; Row: RowComponent }) {
  return (
    <Provider store={store}>
      <Todos Row={Row} />
    </Provider>
  );
}
