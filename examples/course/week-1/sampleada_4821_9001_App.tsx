import { useState } from 'react';

interface Props {
  text: string;
}

export default function App({ text }: Props) {
  const [shown, setShown] = useState(false);

  return (
    <div>
      <button type="button" aria-expanded={shown} onClick={() => setShown(!shown)}>
        {shown ? 'Hide' : 'Show'}
      </button>
      {shown && <p>{text}</p>}
    </div>
  );
}
