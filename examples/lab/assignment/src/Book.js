export default function Book({ book, onRead }) {
  return <li></li>;
}
