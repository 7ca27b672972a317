export default function App() {
  // Start here: add a labelled <input type="range"> for red, and keep its value in state.
  // Then add green and blue, and paint the patch. The rules are in README.md, beside this file.
  return (
    <div>
      <h1>Color picker</h1>
      <div style={{ height: 120, border: '1px solid' }} />
    </div>
  );
}
