import { configureStore, createEntityAdapter, createSelector, createSlice } from '@reduxjs/toolkit';

const adapter = createEntityAdapter();
const todos = createSlice({
  name: 'todos',
  initialState: adapter.getInitialState({ next: 0 }),
  reducers: {
    added(state, { payload }) {
      adapter.addOne(state, { id: state.next++, text: payload.trim(), done: false });
    },
    toggled(state, { payload }) {
      adapter.updateOne(state, { id: payload, changes: { done: !state.entities[payload]?.done } });
    },
    removed: (state, { payload }) => adapter.removeOne(state, payload),
  },
});
const filter = createSlice({
  name: 'filter',
  initialState: 'all',
  reducers: { filtered: (_, { payload }) => payload },
});

export const { added, toggled, removed } = todos.actions;
export const { filtered } = filter.actions;
export const { selectAll, selectById } = adapter.getSelectors((state) => state.todos);
export const selectVisible = createSelector(
  selectAll,
  (state) => state.filter,
  (all, name) => (name === 'all' ? all : all.filter(({ done }) => (name === 'done' ? done : !done))),
);
export const makeStore = () => configureStore({ reducer: { todos: todos.reducer, filter: filter.reducer } });
