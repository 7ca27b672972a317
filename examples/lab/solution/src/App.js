import { useEffect, useState } from 'react';
import Book from './Book';

export default function App() {
  const [books, setBooks] = useState([]);

  useEffect(() => {
    fetch('http://localhost:4000/books')
      .then((response) => response.json())
      .then(setBooks);
  }, []);

  const remove = (id) => setBooks(books.filter((book) => book.id !== id));

  return (
    <main>
      <h1>Reading list</h1>
      <ul>
        {books.map((book) => (
          <Book key={book.id} book={book} onRead={remove} />
        ))}
      </ul>
    </main>
  );
}
