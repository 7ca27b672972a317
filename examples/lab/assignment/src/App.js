export default function App() {
  return <h1>Reading list</h1>;
}
