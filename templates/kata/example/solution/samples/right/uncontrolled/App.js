import { useState } from 'react';

export default function App(props) {
  const [name, setName] = useState(null);
  return (
    <form
      onSubmit={(event) => event.preventDefault()}
      onInput={(event) => setName(new FormData(event.currentTarget).get('who'))}
    >
      <input name="who" aria-label="What is your name?" />
      {name ? <p>{props.greeting + ', ' + name}</p> : null}
    </form>
  );
}
