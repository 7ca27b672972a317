import { Component } from 'react';

let made = 0;

export default class App extends Component {
  state = { open: {} };
  prefix = `accordion${made++}`;

  toggle = (id) =>
    this.setState(({ open }) => ({ open: { ...(this.props.multiple && open), [id]: !open[id] } }));

  onKey = (e) => {
    const all = [...e.currentTarget.querySelectorAll('button')];
    const at = all.indexOf(e.target);
    if (e.key === 'ArrowDown') (all[at + 1] ?? all[0]).focus();
    if (e.key === 'ArrowUp') all.at(at - 1).focus();
    if (e.key === 'Home') all[0].focus();
    if (e.key === 'End') all.at(-1).focus();
  };

  render() {
    const { open } = this.state;
    return (
      <div onKeyDown={this.onKey}>
        <h1>Questions</h1>
        {this.props.sections.map(({ id, title, content }) => (
          <div key={id}>
            <h2>
              <button
                aria-expanded={!!open[id]}
                aria-controls={open[id] ? this.prefix + id : undefined}
                onClick={() => this.toggle(id)}
              >
                {open[id] ? '−' : '+'} {title}
              </button>
            </h2>
            {open[id] && (
              <div id={this.prefix + id} role="region" aria-label={title}>
                <p>{content}</p>
              </div>
            )}
          </div>
        ))}
      </div>
    );
  }
}
