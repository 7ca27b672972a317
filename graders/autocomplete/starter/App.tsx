export interface Place {
  id: number;
  name: string;
}

export interface Props {
  onSelect: (place: Place) => void;
}

const SEARCH_URL = 'https://places.example/search';

export default function App({ onSelect }: Props) {
  // Start here: keep the text in state, and ask for it once the typing pauses.
  // The rules are in README.md, beside this file.
  return (
    <label>
      Place <input />
    </label>
  );
}
