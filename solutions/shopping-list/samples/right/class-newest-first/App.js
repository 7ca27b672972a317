import { Component } from 'react';

export default class extends Component {
  state = { items: [], text: '' };

  add = () => {
    const { items, text } = this.state;
    if (/\S/.test(text))
      this.setState({ items: [{ id: Date.now(), text, done: false }, ...items], text: '' });
  };

  render() {
    const { items, text } = this.state;
    return (
      <div>
        <input
          placeholder="What do you need?"
          value={text}
          onChange={(event) => this.setState({ text: event.target.value })}
          onKeyDown={(event) => event.key === 'Enter' && this.add()}
        />
        <button disabled={!text.trim()} onClick={this.add}>
          + ADD ITEM
        </button>
        <small>{80 - text.length} characters left</small>
        <ol>
          {items.length === 0 && <li>Nothing here yet</li>}
          {items.map((item) => (
            <li key={item.id}>
              <input
                type="checkbox"
                checked={item.done}
                onChange={() =>
                  this.setState({
                    items: items.map((other) => (other === item ? { ...item, done: !item.done } : other)),
                  })
                }
              />
              {item.done ? <s>{item.text}</s> : item.text}
              <button
                onClick={() =>
                  confirm('Sure?') && this.setState({ items: items.filter((other) => other !== item) })
                }
              >
                remove
              </button>
            </li>
          ))}
        </ol>
        <p>
          You have {items.filter((item) => !item.done).length} item(s) remaining out of {items.length}.
        </p>
      </div>
    );
  }
}
