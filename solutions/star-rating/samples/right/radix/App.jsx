import { RadioGroup } from 'radix-ui';
import { useState } from 'react';

export default function App({ label, max = 5, defaultValue = 0, value, onChange }) {
  const [own, setOwn] = useState(defaultValue);
  const [over, setOver] = useState();
  const rating = value ?? own;
  return (
    <RadioGroup.Root
      aria-label={label}
      value={String(rating)}
      onValueChange={(text) => {
        setOwn(+text);
        onChange?.(+text);
      }}
    >
      {Array.from({ length: max }, (_, i) => (
        <RadioGroup.Item
          key={i}
          value={String(i + 1)}
          aria-label={`${i + 1} stars`}
          onPointerEnter={() => setOver(i + 1)}
          onPointerLeave={() => setOver()}
        >
          {i < (over ?? rating) ? '★' : '☆'}
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
  );
}
