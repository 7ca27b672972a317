interface Props {
  items: string[];
}

export default function App({ items }: Props) {
  // Start here: add a search box, and read its value from the address with useSearchParams from
  // 'react-router'. A router is already around this component. The rules are in README.md.
  return (
    <div>
      <p>{items.length} items to search</p>
    </div>
  );
}
