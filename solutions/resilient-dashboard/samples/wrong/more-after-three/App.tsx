import { Suspense, useId, useState } from 'react';
import { useQuery } from '@tanstack/react-query';
import { Boundary } from './Boundary';
const Oops = ({ retry }: any) => (
  <div>
    <p>Something went wrong</p>
    <button onClick={retry}>Try again</button>
  </div>
);
function Panel({ section }: any) {
  const mine = useId();
  const [round, setRound] = useState(0);
  const [open, setOpen] = useState(true);
  const q = useQuery<any>({
    queryKey: ['widget', mine],
    queryFn: () => section.load(),
    staleTime: Infinity,
    gcTime: 0,
    structuralSharing: false,
    refetchOnWindowFocus: false,
    refetchOnReconnect: false,
    networkMode: 'always',
  });
  const Widget = q.data?.default;
  return (
    <section>
      <h2>
        <button aria-expanded={open} onClick={() => setOpen(!open)}>
          {section.title}
        </button>
      </h2>
      <div hidden={!open}>
        {Widget ? (
          <Boundary key={round} fallback={<Oops retry={() => setRound(round + 1)} />}>
            <Suspense fallback="Loading…">
              <Widget />
            </Suspense>
          </Boundary>
        ) : q.isError && !q.isFetching ? (
          <Oops retry={() => q.refetch()} />
        ) : (
          'Loading…'
        )}
      </div>
    </section>
  );
}
export default function App({ sections }: any) {
  const panels = sections.map((s: any) => <Panel key={s.id} section={s} />);
  return (
    <>
      <div className="top">{panels.slice(0, 3)}</div>
      <div className="more">{panels.slice(3)}</div>
    </>
  );
}
