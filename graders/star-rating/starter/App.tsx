export interface Props {
  label: string;
  max?: number;
  defaultValue?: number;
  value?: number;
  onChange?: (rating: number) => void;
}

export default function App({ label, max = 5, defaultValue = 0, value, onChange }: Props) {
  // Start here: draw max stars, each a radio button, and fill those up to the rating.
  // The rules are in README.md, beside this file.
  return <p>{label}: ★★☆☆☆</p>;
}
