export function Part({ part, onTake }) {
  return (
    <li>
      {part.name}: {part.count}
      <button disabled={part.count === 0} onClick={() => onTake(part.name)}>
        Take {part.name}
      </button>
      <input aria-label={`Note on ${part.name}`} />
    </li>
  );
}
