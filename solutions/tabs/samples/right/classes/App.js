import { Component, createContext } from 'react';

const Shared = createContext(null);
let count = 0;

export class Tabs extends Component {
  state = {
    name: `tabs${count++}`,
    value: this.props.defaultValue,
    choose: (value, then) => this.setState({ value }, then),
  };
  render() {
    return <Shared.Provider value={this.state}>{this.props.children}</Shared.Provider>;
  }
}

export class TabList extends Component {
  static contextType = Shared;
  onKeyDown = (e) => {
    const tabs = Array.from(e.currentTarget.querySelectorAll('[data-value]:not([disabled])'));
    let i = tabs.findIndex((tab) => tab.dataset.value === this.context.value);
    if (e.key === 'ArrowRight') i++;
    else if (e.key === 'ArrowLeft') i--;
    else if (e.key === 'Home') i = 0;
    else if (e.key === 'End') i = -1;
    else return;
    const next = tabs[(i + tabs.length) % tabs.length];
    this.context.choose(next.dataset.value, () => requestAnimationFrame(() => next.focus()));
  };
  render() {
    return (
      <div role="tablist" aria-label={this.props.label} onKeyDown={this.onKeyDown}>
        {this.props.children}
      </div>
    );
  }
}

export const Tab = ({ value, ...rest }) => (
  <Shared.Consumer>
    {(tabs) => (
      <button
        role="tab"
        data-value={value}
        id={`${tabs.name}-${value}`}
        aria-controls={`${tabs.name}-${value}-panel`}
        aria-selected={tabs.value === value}
        tabIndex={tabs.value === value ? 0 : -1}
        onClick={() => tabs.choose(value)}
        {...rest}
      />
    )}
  </Shared.Consumer>
);

export const TabPanel = ({ value, children }) => (
  <Shared.Consumer>
    {(tabs) =>
      tabs.value === value && (
        <article
          role="tabpanel"
          tabIndex="0"
          id={`${tabs.name}-${value}-panel`}
          aria-labelledby={`${tabs.name}-${value}`}
        >
          {children}
        </article>
      )
    }
  </Shared.Consumer>
);

export default function App() {
  return <h1>Tabs</h1>;
}
