import React, { useState } from 'react';
import './App.css';

function App(props) {
  const [show, setShow] = useState(false);
  function handleClick() {
    setShow(!show);
  }
  return (
    <div className="App">
      <h1>Toggle the text!</h1>
      <button role="switch" aria-checked={show} onClick={handleClick}>
        {show ? 'Hide 🙈' : 'Show 👀'}
      </button>
      {show ? (
        <p>{props.text}</p>
      ) : (
        <p>
          <i>The secret text is hidden. Click the button to show it.</i>
        </p>
      )}
    </div>
  );
}
export default App;
