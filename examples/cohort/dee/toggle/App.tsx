import { useState } from 'react';

interface Props {
  text: string;
}

export default function App({ text }: Props) {
<<<<<<< HEAD
  const [shown, setShown] = useState(false);
=======
  const [shown, setShown] = useState(true);
>>>>>>> main

  return (
    <div>
      <button type="button" aria-expanded={shown} onClick={() => setShown(!shown)}>
        {shown ? 'Hide' : 'Show'}
      </button>
      {shown && <p>{text}</p>}
    </div>
  );
}
