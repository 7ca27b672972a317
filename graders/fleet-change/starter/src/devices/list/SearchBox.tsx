import { useState } from 'react';
import { useDebouncedCallback } from '../../hooks/useDebouncedCallback';
import { Field } from '../../ui/Field';

const DEBOUNCE_MS = 700;

interface SearchBoxProps {
  value: string;
  onSearch: (text: string) => void;
}

export function SearchBox({ value, onSearch }: SearchBoxProps) {
  const [text, setText] = useState(value);
  const [lastValue, setLastValue] = useState(value);
  const search = useDebouncedCallback(onSearch, DEBOUNCE_MS);

  if (value !== lastValue) {
    setLastValue(value);
    setText(value);
  }

  return (
    <Field label="Search">
      {(control) => (
        <input
          {...control}
          type="search"
          value={text}
          onChange={(event) => {
            setText(event.target.value);
            search(event.target.value);
          }}
        />
      )}
    </Field>
  );
}
