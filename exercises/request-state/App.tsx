// Start here: this allows { status: 'lodaing', data: [], error: 'Oops' }. Make it allow the four states only.
// The rules are in README.md, beside this file.
export interface RequestState<Data> {
  status: string;
  data?: Data;
  error?: string;
}

interface Props {
  state: RequestState<string[]>;
  onLoad: () => void;
}

export default function Names({ state, onLoad }: Props) {
  return <p>Nothing loaded</p>;
}
