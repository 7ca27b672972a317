// What the preview shows. It is not graded.
import { useState } from 'react';
import ParcelTracker from './ParcelTracker';

export default function App() {
  const [code, setCode] = useState('P1');
  return (
    <main>
      <label>
        Parcel <input value={code} onChange={(event) => setCode(event.target.value)} />
      </label>
      <ParcelTracker code={code} />
    </main>
  );
}
