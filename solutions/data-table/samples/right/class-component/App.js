import { Component } from 'react';

const plain = (value) => (typeof value === 'string' ? value.toLowerCase() : value);

export class DataTable extends Component {
  state = { key: '', down: false, on: {} };

  flip(id) {
    this.setState(
      ({ on }) => ({ on: { ...on, [id]: !on[id] } }),
      () =>
        this.props.onSelectionChange(
          this.props.rows.map((row) => row.id).filter((each) => this.state.on[each]),
        ),
    );
  }

  render() {
    const { key, down, on } = this.state;
    const { columns } = this.props;
    const rows = this.props.rows.slice().sort((a, b) => {
      const [x, y] = [plain(a[key]), plain(b[key])];
      return x === y ? 0 : x < y !== down ? -1 : 1;
    });
    return (
      <table>
        <tbody>
          <tr>
            {columns.map((column) => (
              <th
                key={column.key}
                aria-sort={column.key === key ? (down ? 'descending' : 'ascending') : null}
              >
                {column.header.toUpperCase()}
                <button
                  aria-label={`Sort by ${column.header}`}
                  onClick={() => this.setState({ key: column.key, down: column.key === key && !down })}
                >
                  ↕
                </button>
              </th>
            ))}
          </tr>
          {rows.map((row) => (
            <tr key={row.id}>
              {columns.map((column, index) => {
                const Cell = index === 0 ? 'th' : 'td';
                return (
                  <Cell key={index}>{column.render ? column.render(row) : String(row[column.key])}</Cell>
                );
              })}
              <td>
                <button role="checkbox" aria-checked={Boolean(on[row.id])} onClick={() => this.flip(row.id)}>
                  {on[row.id] ? '☑' : '☐'}
                </button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    );
  }
}
