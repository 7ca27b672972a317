import './index.css';

export default function App() {
  // Start here: give each page a <Route> from 'react-router', inside a layout that holds the <nav>.
  // The rules are in README.md, beside this file.
  return (
    <div className="min-h-screen bg-stone-50 text-stone-800">
      <header className="border-b border-stone-200 bg-white">
        <p className="mx-auto max-w-2xl p-4 font-serif text-xl font-bold">Field Notes</p>
      </header>
      <main className="mx-auto max-w-2xl px-4 py-8">Nothing here yet.</main>
    </div>
  );
}
