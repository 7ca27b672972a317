import { memo } from 'react';
import { Provider, shallowEqual, useDispatch, useSelector } from 'react-redux';
import { added, filtered, removed, selectAll, selectById, selectVisible, toggled } from './store';

export * from './store';

const Item = memo(({ id, Row }) => {
  const todo = useSelector((state) => selectById(state, id));
  const dispatch = useDispatch();
  return <Row todo={todo} onToggle={() => dispatch(toggled(id))} onRemove={() => dispatch(removed(id))} />;
});

function List({ Row }) {
  const ids = useSelector((state) => selectVisible(state).map(({ id }) => id), shallowEqual);
  return (
    <ol>
      {ids.map((id) => (
        <Item key={id} id={id} Row={Row} />
      ))}
    </ol>
  );
}

const Left = () => (
  <p>Left: {useSelector((state) => selectAll(state).filter((todo) => !todo.done).length)}</p>
);

export default function App({ store, Row }) {
  return (
    <Provider store={store}>
      <form
        action={(data) => {
          if (data.get('text').trim()) store.dispatch(added(data.get('text')));
        }}
      >
        <input name="text" placeholder="What next?" />
        <button>Add todo</button>
      </form>
      {['all', 'active', 'done'].map((name) => (
        <button key={name} onClick={() => store.dispatch(filtered(name))}>
          Show {name}
        </button>
      ))}
      <List Row={Row} />
      <Left />
    </Provider>
  );
}
