import { Component } from 'react';

// The tree as a table of rows that name their parents, and back.
const toTable = (nodes, parent = null) =>
  nodes.flatMap(({ id, name, children }) => [
    { id, name, parent, folder: !!children },
    ...toTable(children ?? [], id),
  ]);
const toTree = (table, parent = null) =>
  table
    .filter((row) => row.parent === parent)
    .map(({ id, name, folder }) => (folder ? { id, name, children: toTree(table, id) } : { id, name }));

export default class App extends Component {
  state = { open: {}, id: null, asking: null };
  items = {};

  go(id) {
    if (id) this.setState({ id }, () => this.items[id].focus());
  }
  setOpen(id, to) {
    this.setState(({ open }) => ({ open: { ...open, [id]: to } }));
  }

  render() {
    const { open, id, asking } = this.state;
    const table = toTable(this.props.nodes);
    const byId = Object.fromEntries(table.map((row) => [row.id, row]));
    const visible = (row) => !row.parent || (open[row.parent] && visible(byId[row.parent]));
    const ids = table.filter(visible).map((row) => row.id);
    const stop = byId[id] ?? table[0];
    const save = (rows) => this.props.onChange(toTree(rows));
    const onKey = ({ key }) => {
      const i = ids.indexOf(stop.id);
      if (stop.folder && key === (open[stop.id] ? 'ArrowLeft' : 'ArrowRight'))
        return this.setOpen(stop.id, !open[stop.id]);
      this.go(
        {
          ArrowUp: ids[i - 1],
          ArrowDown: ids[i + 1],
          Home: ids[0],
          End: ids.at(-1),
          ArrowLeft: stop.parent,
          ArrowRight: table.find((row) => row.parent === stop.id)?.id,
        }[key],
      );
    };
    const onBoxKey = ({ key, target }) => {
      const name = target.value.trim();
      if (key === 'Escape') this.setState({ asking: null });
      if (key !== 'Enter' || !name) return;
      this.setState({ asking: null });
      if (asking === 'rename') return save(table.map((row) => (row.id === id ? { ...row, name } : row)));
      const parent = byId[id]?.folder ? id : (byId[id]?.parent ?? null);
      let fresh = 1;
      while (byId[fresh]) fresh++;
      this.setOpen(parent, true);
      this.setOpen(fresh, false);
      save([...table, { id: String(fresh), name, parent, folder: asking === 'new folder' }]);
    };
    const level = (parent) =>
      table
        .filter((row) => row.parent === parent)
        .map((row) => (
          <div
            key={row.id}
            ref={(node) => {
              this.items[row.id] = node;
            }}
            role="treeitem"
            tabIndex={row === stop ? 0 : -1}
            aria-selected={row.id === id}
            aria-expanded={row.folder ? !!open[row.id] : null}
          >
            <p
              onClick={() => {
                this.go(row.id);
                this.setOpen(row.id, !open[row.id]);
              }}
            >
              <b>{row.name}</b>
              {row.folder && '/'}
            </p>
            {row.folder && open[row.id] && <div role="group">{level(row.id)}</div>}
          </div>
        ));
    return (
      <>
        <div role="tree" aria-label="files" onKeyDown={onKey}>
          {level(null)}
        </div>
        {asking ? (
          <label>
            Name{' '}
            <input autoFocus defaultValue={asking === 'rename' ? byId[id]?.name : ''} onKeyDown={onBoxKey} />
          </label>
        ) : (
          ['new file', 'new folder', 'rename'].map((one) => (
            <button key={one} onClick={() => this.setState({ asking: one })}>
              {one}
            </button>
          ))
        )}
        <button
          onClick={() => {
            save(table.filter((row) => row.id !== id));
            this.setState({ id: byId[id]?.parent });
          }}
        >
          delete
        </button>
      </>
    );
  }
}
