import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import { acknowledgeAlert } from '../api/alerts';
import { messageOf } from '../api/client';
import type { Alert } from '../api/types';
import { useToast } from '../toasts/useToast';
import { AlertItem } from './AlertItem';
import { alertsQuery } from './queries';

export function AlertList({ alerts }: { alerts: Alert[] }) {
  const queryClient = useQueryClient();
  const notify = useToast();
  const [hidden, setHidden] = useState<number[]>([]);
  const [comments, setComments] = useState<Record<number, string>>({});
  const { mutate } = useMutation({
    mutationFn: ({ id }: Alert) => acknowledgeAlert(id, comments[id]?.trim() ?? ''),
    onMutate: ({ id }) => setHidden((ids) => [...ids, id]),
    onSuccess: (_reply, { deviceName }) => {
      notify(`Acknowledged the alert on ${deviceName}.`);
      void queryClient.invalidateQueries(alertsQuery);
    },
    onError: (error, { id, deviceName }) => {
      setHidden((ids) => ids.filter((other) => other !== id));
      notify(`Could not acknowledge the alert on ${deviceName}. ${messageOf(error)}`, 'error');
    },
  });
  const shown = alerts.filter(({ id }) => !hidden.includes(id));

  if (shown.length === 0) return <p className="card empty">No open alerts.</p>;

  return (
    <ul className="card rows" aria-label="Open alerts">
      {shown.map((alert, index) => (
        <AlertItem
          key={index}
          alert={alert}
          comment={comments[alert.id] ?? ''}
          onComment={(text) => setComments((all) => ({ ...all, [alert.id]: text }))}
          onAcknowledge={() => mutate(alert)}
        />
      ))}
    </ul>
  );
}
