import { Component } from 'react';

export default class App extends Component {
  static defaultProps = { max: 5, defaultValue: 0 };
  state = { chosen: this.props.defaultValue, pointer: null };
  nodes = {};

  choose(n) {
    this.nodes[n].focus();
    this.setState({ chosen: n });
    if (this.props.onChange) this.props.onChange(n);
  }

  key(key, n) {
    const { max } = this.props;
    if (key === ' ') this.choose(n);
    if (/Right|Down/.test(key)) this.choose(n === max ? 1 : n + 1);
    if (/Left|Up/.test(key)) this.choose(n === 1 ? max : n - 1);
  }

  render() {
    const { label, max, value = this.state.chosen } = this.props;
    const text = '★'.repeat(this.state.pointer ?? value).padEnd(max, '☆');
    return (
      <p
        role="radiogroup"
        aria-label={`Rating for ${label}`}
        onPointerLeave={() => this.setState({ pointer: null })}
      >
        {text.split('').map((char, i) => (
          <span
            key={i}
            ref={(node) => {
              this.nodes[i + 1] = node;
            }}
            role="radio"
            aria-label={`${i + 1} star`}
            aria-checked={value === i + 1}
            tabIndex={Math.max(value - 1, 0) === i ? 0 : -1}
            onPointerMove={() => this.setState({ pointer: i + 1 })}
            onClick={() => this.choose(i + 1)}
            onKeyDown={(e) => this.key(e.key, i + 1)}
          >
            {char}
          </span>
        ))}
      </p>
    );
  }
}
