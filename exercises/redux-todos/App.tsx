import { configureStore, createSlice } from '@reduxjs/toolkit';
import { useState } from 'react';
import { Provider } from 'react-redux';
import type { Filter, RowComponent, Todo } from './types.ts';

const slice = createSlice({
  name: 'todos',
  initialState: { todos: [] as Todo[], filter: 'all' as Filter },
  // Start here: write the four reducers, and export their actions and selectVisible.
  // The rules are in README.md, beside this file.
  reducers: {},
});

export const makeStore = () => configureStore({ reducer: slice.reducer });

function Todos({ Row }: { Row: RowComponent }) {
  const [text, setText] = useState('');

  return (
    <div>
      <form onSubmit={(event) => event.preventDefault()}>
        <input aria-label="New todo" value={text} onChange={(event) => setText(event.target.value)} />
        <button>Add</button>
      </form>
      <button>All</button>
      <button>Active</button>
      <button>Done</button>
      <ul></ul>
      <p>Left: 0</p>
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
