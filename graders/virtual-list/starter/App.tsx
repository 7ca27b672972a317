interface Props {
  items: string[];
}

export default function App({ items }: Props) {
  // Start here: put the list in a box that scrolls, and render the rows that are in view, not the first 20.
  // The rules are in README.md, beside this file.
  return (
    <ul>
      {items.slice(0, 20).map((item, index) => (
        <li key={index}>{item}</li>
      ))}
    </ul>
  );
}
