import { configureStore, createSelector, createSlice, nanoid } from '@reduxjs/toolkit';
import { memo, useState } from 'react';
import { Provider, useDispatch, useSelector } from 'react-redux';

const slice = createSlice({
  name: 'list',
  initialState: { byId: {}, filter: 'all' },
  reducers: (create) => ({
    added: create.preparedReducer(
      (text) => ({ payload: text, meta: `t${nanoid()}` }),
      (state, { payload, meta }) => {
        state.byId[meta] = { id: meta, text: payload, done: false };
      },
    ),
    toggled: create.reducer(({ byId }, { payload }) => {
      if (payload in byId) byId[payload].done = !byId[payload].done;
    }),
    removed: create.reducer(({ byId }, { payload }) => {
      delete byId[payload];
    }),
    filtered: create.reducer((state, { payload }) => {
      state.filter = payload;
    }),
  }),
  selectors: {
    selectVisible: createSelector(
      (list) => list.byId,
      (list) => list.filter,
      (byId, filter) =>
        Object.values(byId).filter(({ done }) => filter === 'all' || filter === (done ? 'done' : 'active')),
    ),
    selectLeft: ({ byId }) => Object.values(byId).filter(({ done }) => !done).length,
  },
});
export const { added, toggled, removed, filtered } = slice.actions;
export const { selectVisible, selectLeft } = slice.selectors;
export const makeStore = () => configureStore({ reducer: { list: slice.reducer } });

const SameTodo = memo(
  ({ Row, ...props }) => <Row {...props} />,
  (a, b) => a.todo === b.todo,
);

function Page({ Row }) {
  const dispatch = useDispatch();
  const [text, setText] = useState('');
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        if (/\S/.test(text)) {
          dispatch(added(text));
          setText('');
        }
      }}
    >
      <label>
        Task <input required value={text} onChange={(event) => setText(event.target.value)} />
      </label>
      <input type="submit" value="Add" />
      {['all', 'active', 'done'].map((name) => (
        <button type="button" key={name} onClick={() => dispatch(filtered(name))}>
          {name} todos
        </button>
      ))}
      <ul>
        {useSelector(selectVisible).map((todo) => (
          <SameTodo
            key={todo.id}
            Row={Row}
            todo={todo}
            onToggle={() => dispatch(toggled(todo.id))}
            onRemove={() => dispatch(removed(todo.id))}
          />
        ))}
      </ul>
      <output>Left: {useSelector(selectLeft)}</output>
    </form>
  );
}

export default function App({ store, Row }) {
  return (
    <Provider store={store}>
      <Page Row={Row} />
    </Provider>
  );
}
