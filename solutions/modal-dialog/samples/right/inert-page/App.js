import { Component, createRef } from 'react';
import { createPortal } from 'react-dom';

class Sheet extends Component {
  box = createRef();
  opener = document.activeElement;
  onKey = (e) => e.key === 'Escape' && this.props.onClose();

  componentDidMount() {
    this.others = [...document.body.children].filter((one) => one !== this.box.current);
    for (const one of this.others) one.inert = true;
    this.box.current.querySelector('h2').focus();
    window.addEventListener('keydown', this.onKey);
  }

  componentWillUnmount() {
    window.removeEventListener('keydown', this.onKey);
    for (const one of this.others) one.inert = false;
    this.opener.focus();
  }

  render() {
    const { title, children, onClose } = this.props;
    return createPortal(
      <aside ref={this.box} role="dialog" aria-labelledby="sheet-title">
        <h2 id="sheet-title" tabIndex={-1}>
          {title}
        </h2>
        {children}
        <button onClick={onClose}>Cancel and close</button>
      </aside>,
      document.body,
    );
  }
}

export default function App(props) {
  return props.open && <Sheet {...props} />;
}
