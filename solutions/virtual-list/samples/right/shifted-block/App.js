import React from 'react';

export default class List extends React.Component {
  state = { top: 0 };
  box = React.createRef();

  componentDidUpdate({ items }) {
    if (items !== this.props.items) this.box.current.scrollTo({ top: 0 });
  }

  onScroll = ({ target }) => requestAnimationFrame(() => this.setState({ top: target.scrollTop }));

  render() {
    const { items } = this.props;
    const from = Math.max(0, Math.floor(this.state.top / 40) - 20);
    const rows = [];
    for (let i = from; i < Math.min(items.length, from + 50); i++) {
      rows.push(
        <li key={i} aria-setsize={items.length} aria-posinset={i + 1} style={{ height: 40 }}>
          {items[i].toUpperCase()}
        </li>,
      );
    }
    return (
      <div ref={this.box} onScroll={this.onScroll} style={{ height: 400, overflow: 'hidden auto' }}>
        <div style={{ height: items.length * 40 }}>
          <ul style={{ margin: 0, transform: `translate3d(0, ${from * 40}px, 0)` }}>{rows}</ul>
        </div>
      </div>
    );
  }
}
