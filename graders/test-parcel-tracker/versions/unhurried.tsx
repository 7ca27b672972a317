import { useEffect, useState } from 'react';

export default function ParcelTracker({ code }: { code: string }) {
  const [asked, setAsked] = useState({ code });
  const [reply, setReply] = useState<{ to: object; status: number; stops?: string[] }>();
  if (asked.code !== code) setAsked({ code });
  useEffect(() => {
    let isOver = false;
    const timer = setTimeout(async () => {
      const response = await fetch(`https://parcels.example/api/parcels/${asked.code}`).catch(
        () => undefined,
      );
      const body = response?.ok ? await response.json() : {};
      if (!isOver) setReply({ to: asked, status: response?.status ?? 0, stops: body.stops });
    }, 80);
    return () => {
      isOver = true;
      clearTimeout(timer);
    };
  }, [asked]);
  const { status, stops } = reply?.to === asked ? reply : { status: undefined, stops: undefined };
  return (
    <article aria-busy={status === undefined}>
      {status === undefined && <div>Loading</div>}
      {status === 404 && <div>No such parcel</div>}
      {stops && (
        <div role="list">
          {stops.map((stop, index) => (
            <div role="listitem" key={index}>
              {stop}
            </div>
          ))}
        </div>
      )}
      {status !== undefined && status !== 404 && !stops && (
        <>
          <div role="alert">Something went wrong</div>
          <input type="button" value="Try again" onClick={() => setAsked({ code })} />
        </>
      )}
    </article>
  );
}
