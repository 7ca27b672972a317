export interface Task {
  id: string;
  text: string;
  done: boolean;
}

export default function App() {
  // Start here: add, tick and delete tasks. Then the filters, and last the saving.
  // The rules are in README.md, beside this file.
  return (
    <div>
      <h1>Tasks</h1>
      <ul></ul>
    </div>
  );
}
