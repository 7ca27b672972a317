import { Route, Routes } from 'react-router';

export default function App() {
  // Start here: add the links and a /login page, and remember whether the visitor is logged in. Then guard
  // the two private pages. A router is already around this component. The rules are in README.md.
  return (
    <main>
      <Routes>
        <Route path="/" element={<h1>Home</h1>} />
        <Route path="/profile" element={<h1>Profile</h1>} />
        <Route path="/settings" element={<h1>Settings</h1>} />
      </Routes>
    </main>
  );
}
