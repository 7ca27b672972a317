export default function App() {
  // Start here: give each address a page with <Routes> and <Route> from 'react-router', then add a <nav>.
  // A router is already around this component. The rules are in README.md, beside this file.
  return (
    <main>
      <h1>Home</h1>
    </main>
  );
}
