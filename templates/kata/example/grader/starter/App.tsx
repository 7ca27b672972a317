interface Props {
  greeting: string;
}

export default function App({ greeting }: Props) {
  // Start here: add a labelled text box, and remember what is typed in it.
  // The rules are in README.md, beside this file.
  return <p>{greeting}</p>;
}
