import { useEffect, useEffectEvent, useReducer } from 'react';
import { norm, reduce } from './state';
export default function DataTable({ rows, columns, onSelectionChange }) {
  const [{ by, down, on }, send] = useReducer(reduce, { on: {} });
  const report = useEffectEvent(() => onSelectionChange(rows.filter((r) => on[r.id]).map((r) => r.id)));
  useEffect(() => {
    report();
  }, [on]);
  const view = [...rows];
  if (by)
    view.sort((a, b) => {
      const x = norm((down ? b : a)[by]),
        y = norm((down ? a : b)[by]);
      return typeof x === 'string' ? x.localeCompare(y, 'en', { caseFirst: 'upper' }) : x - y;
    });
  return (
    <table>
      <thead>
        <tr>
          <td>#</td>
          {columns.map((c) => (
            <th key={c.key} aria-sort={by === c.key ? (down ? 'descending' : 'ascending') : undefined}>
              {c.header}{' '}
              <button aria-label={`Sort by ${c.header}`} onClick={() => send({ sort: c.key })}>
                <svg width="8" height="8" />
              </button>
            </th>
          ))}
          <td />
        </tr>
      </thead>
      <tbody>
        {view.map((r, n) => (
          <tr key={r.id}>
            <td>{n + 1}</td>
            {columns.map((c, i) => {
              const Cell = i ? 'td' : 'th';
              return (
                <Cell key={c.key} scope={i ? undefined : 'row'}>
                  {c.render ? c.render(r) : String(r[c.key])}
                </Cell>
              );
            })}
            <td>
              <label>
                <input type="checkbox" checked={!!on[r.id]} onChange={() => send({ tick: r.id })} /> Pick
              </label>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
