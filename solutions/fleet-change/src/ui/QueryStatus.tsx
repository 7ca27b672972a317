import type { UseQueryResult } from '@tanstack/react-query';
import { messageOf } from '../api/client';

interface QueryStatusProps {
  query: UseQueryResult;
  /** What is being fetched, such as "the devices". */
  subject: string;
}

/** Says that a query is loading or has failed, and is empty otherwise. */
export function QueryStatus({ query, subject }: QueryStatusProps) {
  if (query.isPending) return <p className="muted">Loading {subject}…</p>;
  if (!query.isError) return null;

  return (
    <div className="banner">
      <p role="alert">
        Could not load {subject}. {messageOf(query.error)}
      </p>
      <button type="button" onClick={() => void query.refetch()}>
        Try again
      </button>
    </div>
  );
}
