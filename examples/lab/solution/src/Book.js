export default function Book({ book, onRead }) {
  return (
    <li>
      <cite>{book.title}</cite> <button onClick={() => onRead(book.id)}>Mark as read</button>
    </li>
  );
}
