import { useEffect, useState } from 'react';
import { Field } from '../../ui/Field';

const DEBOUNCE_MS = 700;

interface SearchBoxProps {
  value: string;
  onSearch: (text: string) => void;
}

export function SearchBox({ value, onSearch }: SearchBoxProps) {
  const [text, setText] = useState(value);

  const [shown, setShown] = useState(value);

  if (shown !== value) {
    setShown(value);
    if (text !== value) setText(value);
  }

  useEffect(() => {
    if (text === value) return;
    const timer = window.setTimeout(() => onSearch(text), DEBOUNCE_MS);
    return () => window.clearTimeout(timer);
  }, [text, value, onSearch]);

  return (
    <Field label="Search">
      {(control) => (
        <input {...control} type="search" value={text} onChange={(event) => setText(event.target.value)} />
      )}
    </Field>
  );
}
