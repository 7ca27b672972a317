import { useEffect, useState } from 'react';

type Answer = string[] | 'unknown' | 'failed';

async function ask(code: string): Promise<Answer> {
  const response = await fetch(`https://parcels.example/api/parcels/${code}`);
  if (response.status === 404) return 'unknown';
  return response.ok ? (await response.json()).stops : 'failed';
}

export default function ParcelTracker({ code }: { code: string }) {
  const [tries, setTries] = useState(0);
  const [last, setLast] = useState<{ about: string; answer: Answer }>();
  const about = `${code} ${tries}`;

  useEffect(() => {
    let isWanted = true;
    void ask(code)
      .catch((): Answer => 'failed')
      .then((answer) => isWanted && setLast({ about, answer }));
    return () => {
      isWanted = false;
      setLast(undefined);
    };
  }, [code, about]);

  if (last?.about !== about) return <p>Loading</p>;
  if (last.answer === 'unknown') return <p>No such parcel</p>;
  if (last.answer === 'failed') {
    return (
      <div>
        <p role="alert">Something went wrong</p>
        <button onClick={() => setTries(tries + 1)}>Try again</button>
      </div>
    );
  }
  return (
    <ol>
      {last.answer.map((stop, index) => (
        <li key={index}>{stop}</li>
      ))}
    </ol>
  );
}
