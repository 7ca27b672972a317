import { useRef, useState } from 'react';

export default function List() {
  const [names, setNames] = useState([]);
  const [ticks, setTicks] = useState([]);
  const [hovered, setHovered] = useState(-1);
  const box = useRef(null);

  function add(event) {
    event.preventDefault();
    const name = box.current.value.trim();
    box.current.value = '';
    if (name.length === 0) return;
    setNames([...names, name]);
    setTicks([...ticks, false]);
  }

  function remove(event, index) {
    event.stopPropagation();
    setNames(names.toSpliced(index, 1));
    setTicks(ticks.toSpliced(index, 1));
  }

  return (
    <section>
      <textarea ref={box} onKeyDown={(event) => event.key === 'Enter' && add(event)} />
      <button onClick={add}>add</button>
      {names.length > 0 && (
        <ul>
          {names.map((name, index) => (
            <li
              key={index}
              onMouseEnter={() => setHovered(index)}
              onClick={() => setTicks(ticks.with(index, !ticks[index]))}
            >
              <input type="checkbox" readOnly checked={ticks[index]} />
              {name}
              <button hidden={hovered !== index} onClick={(event) => remove(event, index)}>
                Delete
              </button>
            </li>
          ))}
        </ul>
      )}
      {ticks.filter((tick) => !tick).length} left
    </section>
  );
}
