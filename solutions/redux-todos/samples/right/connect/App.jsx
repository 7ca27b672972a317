import { configureStore, createAction, createReducer, createSelector } from '@reduxjs/toolkit';
import { useState } from 'react';
import { connect, Provider } from 'react-redux';

export const added = createAction('added', (text) => ({
  payload: { id: crypto.randomUUID(), text, done: false },
}));
export const toggled = createAction('toggled');
export const removed = createAction('removed');
export const filtered = createAction('filtered');

const reducer = createReducer({ items: [], show: 'all' }, (builder) =>
  builder
    .addCase(added, (state, { payload }) => ({ ...state, items: [...state.items, payload] }))
    .addCase(toggled, (state, { payload }) => ({
      ...state,
      items: state.items.map((one) => (one.id === payload ? { ...one, done: !one.done } : one)),
    }))
    .addCase(removed, (state, { payload }) => ({
      ...state,
      items: state.items.filter((one) => one.id !== payload),
    }))
    .addCase(filtered, (state, { payload }) => ({ ...state, show: payload })),
);

export const makeStore = () => configureStore({ reducer });
export const selectVisible = createSelector(
  (state) => state.items,
  (state) => state.show,
  (items, show) => items.filter(({ done }) => show !== (done ? 'active' : 'done')),
);

const Item = connect(null, (dispatch, { todo }) => ({
  onToggle: () => dispatch(toggled(todo.id)),
  onRemove: () => confirm('Delete it?') && dispatch(removed(todo.id)),
}))(({ Row, ...props }) => <Row {...props} />);

const Page = connect((state) => ({ ...state, visible: selectVisible(state) }))(({
  items,
  show,
  visible,
  dispatch,
  Row,
}) => {
  const [draft, setDraft] = useState('');
  return (
    <>
      <h1>Left: {items.filter((one) => !one.done).length}</h1>
      <input aria-label="Todo" value={draft} onChange={(event) => setDraft(event.target.value)} />
      <button
        disabled={!draft.trim()}
        onClick={() => {
          dispatch(added(draft));
          setDraft('');
        }}
      >
        Add
      </button>
      {['all', 'active', 'done'].map((name) => (
        <button key={name} disabled={name === show} onClick={() => dispatch(filtered(name))}>
          {name}
        </button>
      ))}
      <ul>
        {visible.map((todo) => (
          <Item key={todo.id} todo={todo} Row={Row} />
        ))}
      </ul>
    </>
  );
});

export default ({ store, Row }) => (
  <Provider store={store}>
    <Page Row={Row} />
  </Provider>
);
