import { useState } from 'react';
import { useSorted } from './useSorted';

export default function App({ rows, columns, onSelectionChange }) {
  const [sort, setSort] = useState([]);
  const sorted = useSorted(rows, ...sort);
  const report = (event) => onSelectionChange(new FormData(event.currentTarget).getAll('row'));
  return (
    <form onChange={report} onSubmit={(event) => event.preventDefault()}>
      <table>
        <thead>
          <tr>
            <th colSpan={2}>#</th>
            {columns.map(({ key, header }) => (
              <th key={key} scope="col" aria-sort={sort[0] === key ? sort[1] : 'none'}>
                <button onClick={() => setSort([key, sort[0] === key ? 'descending' : 'ascending'])}>
                  {header}
                </button>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {sorted.map((row, index) => (
            <tr key={row.id}>
              <td>{index + 1}</td>
              <td>
                <label>
                  <input type="checkbox" name="row" value={row.id} style={{ display: 'none' }} /> Pick
                </label>
              </td>
              {columns.map(({ key, render = (each) => each[key] }) => (
                <td key={key}>
                  <span>{render(row)}</span>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </form>
  );
}
