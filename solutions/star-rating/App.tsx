import { useId, useState } from 'react';
import './stars.css';

export interface Props {
  label: string;
  max?: number;
  defaultValue?: number;
  value?: number;
  onChange?: (rating: number) => void;
}

export default function App({ label, max = 5, defaultValue = 0, value, onChange }: Props) {
  const [ownRating, setOwnRating] = useState(defaultValue);
  const [hovered, setHovered] = useState<number | null>(null);
  const name = useId();
  const rating = value ?? ownRating;
  const stars = Array.from({ length: max }, (_, index) => index + 1);

  function choose(star: number) {
    setOwnRating(star);
    onChange?.(star);
  }

  return (
    <div role="radiogroup" aria-label={label} className="stars">
      {stars.map((star) => (
        <label key={star} onMouseEnter={() => setHovered(star)} onMouseLeave={() => setHovered(null)}>
          <input
            type="radio"
            name={name}
            aria-label={star === 1 ? '1 star' : `${star} stars`}
            checked={star === rating}
            onChange={() => choose(star)}
          />
          <span aria-hidden>{star <= (hovered ?? rating) ? '★' : '☆'}</span>
        </label>
      ))}
    </div>
  );
}
