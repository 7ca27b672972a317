import { useRef, useState } from 'react';
import type { KeyboardEvent } from 'react';

export interface Props {
  label: string;
  max?: number;
  defaultValue?: number;
  value?: number;
  onChange?: (rating: number) => void;
}

const STEP: Record<string, number | undefined> = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

function useRating(value: number | undefined, initial: number, onChange: Props['onChange']) {
  const [stored, setStored] = useState(initial);
  const controlled = value !== undefined;
  const rate = (n: number) => {
    if (!controlled) setStored(n);
    onChange?.(n);
  };
  return [controlled ? value : stored, rate] as const;
}

export default function App({ label, max = 5, defaultValue = 0, value, onChange }: Props) {
  const [rating, rate] = useRating(value, defaultValue, onChange);
  const [preview, setPreview] = useState(0);
  const [focused, setFocused] = useState(0);
  const row = useRef<HTMLDivElement>(null);

  const stop = [focused, rating].find((n) => n >= 1 && n <= max) ?? 1;

  const onKeyDown = (e: KeyboardEvent, n: number) => {
    const step = STEP[e.key];
    if (step) {
      e.preventDefault();
      const next = ((rating - 1 + step + max) % max) + 1;
      (row.current?.children[next - 1] as HTMLElement).focus();
      rate(next);
    } else if (e.key === ' ') {
      e.preventDefault();
      rate(n);
    }
  };

  return (
    <div>
      <p>{label}</p>
      <div
        ref={row}
        role="radiogroup"
        aria-label={label}
        style={{ display: 'inline-flex', fontSize: '2rem' }}
      >
        {[...Array(max).keys()].map((i) => {
          const n = i + 1;
          return (
            <span
              key={n}
              role="radio"
              aria-checked={n === rating}
              aria-label={`${n} star${n > 1 ? 's' : ''}`}
              tabIndex={n === stop ? 0 : -1}
              style={{ cursor: 'pointer', userSelect: 'none', padding: 2 }}
              onClick={() => rate(n)}
              onKeyDown={(e) => onKeyDown(e, n)}
              onFocus={() => setFocused(n)}
              onBlur={() => setFocused(0)}
              onPointerEnter={() => setPreview(n)}
              onPointerLeave={() => setPreview(0)}
            >
              {n <= (preview || rating) ? '★' : '☆'}
            </span>
          );
        })}
      </div>
    </div>
  );
}
