import axios from 'axios';
import { useEffect, useState } from 'react';

function Parcel({ code, onRetry }: { code: string; onRetry: () => void }) {
  const [stops, setStops] = useState<string[]>();
  const [status, setStatus] = useState<number>();
  useEffect(() => {
    const controller = new AbortController();
    axios.get(`https://parcels.example/api/parcels/${code}`, { signal: controller.signal }).then(
      ({ data }) => setStops(data.stops),
      (error) => axios.isCancel(error) || setStatus(error.response?.status ?? 0),
    );
    return () => controller.abort();
  }, [code]);
  if (stops)
    return (
      <ul className="stops">
        {stops.map((stop, index) => (
          <li key={index}>
            <b>{stop}</b>
          </li>
        ))}
      </ul>
    );
  if (status === undefined) return <span role="status">Loading</span>;
  if (status === 404) return <em>No such parcel</em>;
  return (
    <>
      <button onClick={onRetry}>Try again</button>
      <strong role="alert">Something went wrong</strong>
    </>
  );
}

export default function ParcelTracker({ code }: { code: string }) {
  const [round, setRound] = useState(0);
  return (
    <section>
      <h2>Where it has been</h2>
      <Parcel key={`${round} ${code}`} code={code} onRetry={() => setRound(round + 1)} />
    </section>
  );
}
