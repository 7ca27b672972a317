import { useState } from 'react';

interface Props {
  seats: { label: string; taken: boolean }[];
  most: number;
  onBook: (labels: string[]) => void;
}

export default function SeatPicker({ seats, most, onBook }: Props) {
  const [picked, setPicked] = useState<string[]>([]);

  function press(label: string) {
    if (picked.includes(label)) setPicked(picked.filter((one) => one !== label));
    else if (picked.length < most) setPicked([...picked, label]);
  }

  const inOrder = seats.map(({ label }) => label).filter((label) => picked.includes(label));

  return (
    <div>
      <div className="seats">
        {seats.map(({ label, taken }) => (
          <button
            key={label}
            disabled={taken}
            aria-pressed={picked.includes(label)}
            onClick={() => press(label)}
          >
            {label}
          </button>
        ))}
      </div>
      <p role="status">{`${picked.length} of ${most} picked`}</p>
      <button disabled={picked.length === 0} onClick={() => onBook(inOrder)}>
        Book
      </button>
    </div>
  );
}
