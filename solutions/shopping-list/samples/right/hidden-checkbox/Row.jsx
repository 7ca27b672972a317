import { useId } from 'react';

export function Row({ item, replace }) {
  const id = useId();
  return (
    <li>
      <input
        id={id}
        className="tick"
        aria-hidden
        type="checkbox"
        checked={Boolean(item.done)}
        onChange={() => replace({ ...item, done: !item.done })}
      />
      <label htmlFor={id}>{item.text}</label>
      <button className="bin" title="Delete" onClick={() => replace()} />
    </li>
  );
}
