import { useState } from 'react';

interface Props {
  seats: { label: string; taken: boolean }[];
  most: number;
  onBook: (labels: string[]) => void;
}

export default function SeatPicker({ seats, most, onBook }: Props) {
  const [picked, setPicked] = useState(new Set<string>());
  function flip(label: string) {
    const next = new Set(picked);
    if (!next.delete(label)) next.add(label);
    if (next.size <= most) setPicked(next);
  }
  return (
    <section>
      {seats.map(({ label, taken }) => (
        <button
          key={label}
          aria-label={label}
          aria-pressed={picked.has(label)}
          disabled={taken}
          onClick={() => flip(label)}
        >
          {picked.has(label) ? '●' : '○'}
        </button>
      ))}
      <footer>
        <span role="status">
          {picked.size} of {most} picked
        </span>
        <input
          type="button"
          value="Book"
          disabled={picked.size === 0}
          onClick={() => onBook(seats.flatMap(({ label }) => (picked.has(label) ? label : [])))}
        />
      </footer>
    </section>
  );
}
