import { Component, type ReactNode, Suspense, use } from 'react';

// Started when the module loads, before anything renders.
const request: Promise<{ id: number; title: string; body: string }[]> = fetch(
  'https://jsonplaceholder.typicode.com/posts',
).then((response) => (response.ok ? response.json() : Promise.reject(new Error('Bad status'))));

class Boundary extends Component<{ children: ReactNode }> {
  state = { failed: false };
  static getDerivedStateFromError = () => ({ failed: true });
  render() {
    return this.state.failed ? <p>Loading failed.</p> : this.props.children;
  }
}

function Posts() {
  return use(request).map(({ id, title, body }) => (
    <details key={id} open>
      <summary>{title}</summary>
      <pre>{body}</pre>
    </details>
  ));
}

export default function App() {
  return (
    <Boundary>
      <Suspense fallback={<div role="status" className="spinner" />}>
        <Posts />
      </Suspense>
    </Boundary>
  );
}
