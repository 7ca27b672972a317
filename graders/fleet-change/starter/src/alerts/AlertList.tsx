import type { Alert } from '../api/types';
import { AlertItem } from './AlertItem';
import { useAcknowledge } from './useAcknowledge';

export function AlertList({ alerts }: { alerts: Alert[] }) {
  const { mutate } = useAcknowledge();

  if (alerts.length === 0) return <p className="card empty">No open alerts.</p>;

  return (
    <ul className="card rows" aria-label="Open alerts">
      {alerts.map((alert, index) => (
        <AlertItem key={index} alert={alert} onAcknowledge={(comment) => mutate({ alert, comment })} />
      ))}
    </ul>
  );
}
