import type { Severity, Status } from '../api/types';

export function Badge({ kind }: { kind: Status | Severity }) {
  return <span className={`badge ${kind}`}>{kind}</span>;
}
