import { type KeyboardEvent, useState } from 'react';

type Props = {
  label: string;
  max?: number;
  defaultValue?: number;
  value?: number;
  onChange?: (n: number) => void;
};
const STEP: Record<string, number> = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

export default function Stars({ label, max = 5, defaultValue = 0, value, onChange }: Props) {
  const [inner, setInner] = useState(defaultValue);
  const [hover, setHover] = useState(0);
  const current = value === undefined ? inner : value;
  const pick = (n: number) => {
    setInner(n);
    onChange?.(n);
  };
  function onKeyDown(e: KeyboardEvent, i: number) {
    if (!STEP[e.key]) return;
    const next = (i + STEP[e.key] + max) % max;
    pick(next + 1);
    (e.currentTarget.parentElement!.children[next] as HTMLElement).focus();
  }
  return (
    <div role="radiogroup" aria-label={label} onMouseLeave={() => setHover(0)}>
      {[...Array(max).keys()].map((i) => (
        <button
          key={i}
          role="radio"
          aria-checked={current === i + 1}
          aria-label={`Rate ${i + 1} stars out of ${max} stars`}
          tabIndex={i + 1 === (current || 1) ? 0 : -1}
          onClick={() => pick(i + 1)}
          onMouseEnter={() => setHover(i + 1)}
          onKeyDown={(e) => onKeyDown(e, i)}
        >
          {i < (hover || current) ? '★' : '☆'}
        </button>
      ))}
    </div>
  );
}
