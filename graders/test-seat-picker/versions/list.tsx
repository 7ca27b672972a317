import { useState } from 'react';

interface Props {
  seats: { label: string; taken: boolean }[];
  most: number;
  onBook: (labels: string[]) => void;
}

export default function SeatPicker({ seats, most, onBook }: Props) {
  const [picked, setPicked] = useState<Record<string, boolean>>({});
  const labels = seats.filter(({ label }) => picked[label]).map(({ label }) => label);
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        onBook(labels);
      }}
    >
      <h2>Choose where to sit</h2>
      <output>
        {labels.length} of {most} picked
      </output>
      <button disabled={labels.length < 1}>
        <span>Book</span>
      </button>
      <ul className="row">
        {seats.map(({ label, taken }) => (
          <li key={label}>
            <button
              type="button"
              disabled={taken || (!picked[label] && labels.length >= most)}
              aria-pressed={picked[label] === true}
              onClick={() => setPicked({ ...picked, [label]: !picked[label] })}
            >
              <b>{label}</b>
            </button>
          </li>
        ))}
      </ul>
    </form>
  );
}
