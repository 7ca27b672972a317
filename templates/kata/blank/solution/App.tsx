export default function App() {
  return <main></main>;
}
