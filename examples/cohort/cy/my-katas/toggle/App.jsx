import { useToggle } from './hooks/useToggle';

export function App({ text }) {
  const [on, toggle] = useToggle();
  return (
    <>
      {on ? <button onClick={toggle}>Hide</button> : <button onClick={toggle}>Show</button>}
      <p hidden={!on}>
        {text.split(' ').map((word, index) => (
          <b key={index}>{word.toUpperCase()} </b>
        ))}
      </p>
    </>
  );
}
