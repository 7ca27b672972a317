import React from 'react';

const hex = (value) => Number(value).toString(16).padStart(2, '0');

export class Picker extends React.Component {
  state = { b: '0', g: '0', r: '0' };

  render() {
    const { r, g, b } = this.state;
    return (
      <main style={{ background: `#${hex(r)}${hex(g)}${hex(b)}`.toUpperCase() }}>
        {Object.entries(this.state).map(([name, value]) => (
          <label key={name}>
            {name.toUpperCase()}
            <b>{value}</b>
            <input
              type="range"
              max="255"
              value={value}
              onChange={(event) => this.setState({ [name]: event.target.value })}
            />
          </label>
        ))}
      </main>
    );
  }
}
