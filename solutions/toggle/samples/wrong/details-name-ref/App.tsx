import { useRef } from 'react';
export default function App({ text }: { text: string }) {
  const d = useRef<HTMLDetailsElement>(null);
  return (
    <div>
      <button onClick={() => d.current!.toggleAttribute('open')}>Toggle</button>
      <details ref={d} name="panel">
        <summary style={{ display: 'none' }} />
        {text}
      </details>
    </div>
  );
}
