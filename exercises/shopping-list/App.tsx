export default function App() {
  // Start here: add a form with a text box and an Add button, and keep the items in an array in state.
  // The rules are in README.md, beside this file.
  return (
    <div>
      <h1>Shopping list</h1>
      <ul></ul>
    </div>
  );
}
