// Right work for the probe kata on React 18, each piece of which fails on React 19.
import { toWork } from '../../../src/grading/intake/to-work.ts';
import { main, pins } from '../bundle/vite-project.ts';
import { filesOf } from '../intake/hand-ins.ts';

const TOP = `import React, { Component, forwardRef, memo, useEffect, useRef, useState } from 'react';
import ReactDOM, { findDOMNode } from 'react-dom';`;

/** A project whose App shows `Go`, a component that `code` declares and that must call `onPress`. */
export function olderProject(kata, code, pinned = { react: '^18.2.0' }) {
  const files = {
    'package.json': pins(pinned),
    'index.html': '<div id="root"></div><script type="module" src="/src/main.jsx"></script>',
    'src/main.jsx': main(),
    'src/App.jsx': `${TOP}\n${code}
      export default ({ word, onWord }) => <Go onPress={() => onWord?.({ word })} />;`,
  };
  return toWork(filesOf(files), kata);
}

export const button = (press) =>
  `const Go = ({ onPress }) => <button onClick={() => { ${press} }}>Go</button>;`;
const withDefault = (
  wrap,
) => `const Inner = ({ onPress, isOn }) => <button onClick={() => isOn && onPress()}>Go</button>;
  const Go = ${wrap}; Go.defaultProps = { isOn: true };`;

/** The name, the code, and the words for the cause. */
export const OLDER_WORK = [
  ['defaultProps', withDefault('Inner'), 'defaultProps'],
  ['defaultProps of a memo', withDefault('memo(Inner)'), 'defaultProps'],
  ['defaultProps of a memo that compares', withDefault('memo(Inner, () => false)'), 'defaultProps'],
  ['defaultProps of a forwardRef', withDefault('forwardRef((props, ref) => Inner(props))'), 'defaultProps'],
  ['findDOMNode', button('findDOMNode(document.body); onPress();'), 'findDOMNode'],
  [
    'findDOMNode in a try',
    button('try { ReactDOM.findDOMNode(document.body); onPress(); } catch {}'),
    'findDOMNode',
  ],
  ['createFactory', button("React.createFactory('p'); onPress();"), 'createFactory'],
  [
    'a second root',
    button(`const box = document.createElement('div');
      ReactDOM.render(<p />, box);
      if (ReactDOM.unmountComponentAtNode(box)) onPress();`),
    'unmountComponentAtNode',
  ],
  [
    'a string ref',
    `class Go extends Component {
      render() { return <button ref="go" onClick={() => this.refs.go && this.props.onPress()}>Go</button>; }
    }`,
    'a string as a ref',
  ],
  [
    'legacy context',
    `const types = { press: () => null };
    class Inner extends Component {
      static contextTypes = types;
      render() { return <button onClick={this.context.press}>Go</button>; }
    }
    class Go extends Component {
      static childContextTypes = types;
      getChildContext() { return { press: this.props.onPress }; }
      render() { return <Inner />; }
    }`,
    'contextTypes',
  ],
  [
    'inner objects',
    button('React.__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED.ReactCurrentOwner.current; onPress();'),
    'inner objects',
  ],
  [
    'test-utils',
    `import utils from 'react-dom/test-utils'; ${button('if (utils.isDOMComponent(document.body)) onPress();')}`,
    'test-utils',
  ],
  [
    'a ref callback that returns a function',
    `function Go({ onPress }) {
      const [isShown, setShown] = useState(true);
      const press = useRef();
      useEffect(() => setShown(false), []);
      return <button onClick={() => press.current?.()}>Go{isShown && <i ref={(i) => (press.current = i ? () => {} : onPress)} />}</button>;
    }`,
    'ref callback',
  ],
];
