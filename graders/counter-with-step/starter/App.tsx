export default function App() {
  // Start here: keep the count in state and show it. Then add the two buttons, and last the step.
  // The rules are in README.md, beside this file.
  return (
    <div>
      <h1>Counter</h1>
    </div>
  );
}
