import { Dialog } from 'radix-ui';
import { useEffect, useReducer, useRef } from 'react';
import { v4 } from 'uuid';

const walk = (nodes, above = []) =>
  nodes.flatMap((node) => [[...above, node], ...walk(node.children ?? [], [...above, node])]);
const within = (list, [head, ...rest], change) =>
  head
    ? list.map((one) => (one === head ? { ...one, children: within(one.children, rest, change) } : one))
    : change(list);

export default function App({ nodes, onChange }) {
  const [view, set] = useReducer((old, patch) => ({ ...old, ...patch }), { open: [] });
  const stop = useRef();
  const paths = walk(nodes).filter((path) => path.slice(0, -1).every(({ id }) => view.open.includes(id)));
  const at = paths.findIndex((path) => path.at(-1).id === view.id);
  const path = paths[at] ?? [];
  const [node, above] = [path.at(-1), path.slice(0, -1)];
  const flipped = (id) =>
    view.open.includes(id) ? view.open.filter((one) => one !== id) : [...view.open, id];
  useEffect(() => {
    if (view.moved) stop.current.focus();
  }, [view.moved]);

  function onKeyDown({ key }) {
    const i = Math.max(at, 0);
    const here = paths[i].at(-1);
    if (here.children && key === (view.open.includes(here.id) ? 'ArrowLeft' : 'ArrowRight'))
      return set({ open: flipped(here.id) });
    const to = {
      ArrowDown: paths[i + 1]?.at(-1),
      ArrowUp: paths[i - 1]?.at(-1),
      Home: nodes[0],
      End: paths.at(-1).at(-1),
      ArrowLeft: paths[i].at(-2),
      ArrowRight: here.children?.[0],
    }[key];
    if (to) set({ id: to.id, moved: {} });
  }

  function save(data) {
    const name = data.get('name').trim();
    if (!name) return;
    set({ job: null });
    if (view.job === 'Rename')
      return onChange(
        within(nodes, above, (list) => list.map((one) => (one === node ? { ...one, name } : one))),
      );
    const folders = node?.children ? path : above;
    const fresh = view.job === 'New file' ? { id: v4(), name } : { id: v4(), name, children: [] };
    set({ id: fresh.id, open: [...view.open, ...folders.map(({ id }) => id)] });
    onChange(within(nodes, folders, (list) => [...list, fresh]));
  }

  return (
    <>
      <div role="toolbar">
        {['New file', 'New folder', 'Rename'].map((job) => (
          <button key={job} disabled={job === 'Rename' && !node} onClick={() => set({ job })}>
            {job}
          </button>
        ))}
        <button
          disabled={!node}
          onClick={() => onChange(within(nodes, above, (list) => list.filter((one) => one !== node)))}
        >
          Delete
        </button>
      </div>
      <div role="tree" aria-label="My files" onKeyDown={onKeyDown}>
        {paths.map((one, i) => {
          const { id, name, children } = one.at(-1);
          const isStop = i === Math.max(at, 0);
          return (
            <button
              key={id}
              ref={isStop ? stop : null}
              role="treeitem"
              aria-level={one.length}
              aria-selected={i === at}
              aria-expanded={children && view.open.includes(id)}
              tabIndex={isStop ? 0 : -1}
              onClick={() => set({ id, open: flipped(id) })}
            >
              {name}
            </button>
          );
        })}
      </div>
      <Dialog.Root open={!!view.job} onOpenChange={() => set({ job: null })}>
        <Dialog.Portal>
          <Dialog.Content aria-describedby={undefined}>
            <Dialog.Title>{view.job}</Dialog.Title>
            <form action={save}>
              <input name="name" aria-label="Name" defaultValue={view.job === 'Rename' ? node.name : ''} />
            </form>
          </Dialog.Content>
        </Dialog.Portal>
      </Dialog.Root>
    </>
  );
}
