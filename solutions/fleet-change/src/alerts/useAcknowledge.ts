import { useMutation, useQueryClient } from '@tanstack/react-query';
import { acknowledgeAlert } from '../api/alerts';
import { messageOf } from '../api/client';
import type { Alert } from '../api/types';
import { useToast } from '../toasts/useToast';
import { newestFirst } from './order';
import { alertsQuery } from './queries';

/** Acknowledges an alert, optimistically. */
export function useAcknowledge() {
  const queryClient = useQueryClient();
  const notify = useToast();
  const { queryKey } = alertsQuery;

  return useMutation({
    mutationFn: ({ alert, comment }: { alert: Alert; comment: string }) =>
      acknowledgeAlert(alert.id, comment),
    onMutate: async ({ alert }) => {
      await queryClient.cancelQueries({ queryKey });
      queryClient.setQueryData(queryKey, (alerts) => alerts?.filter(({ id }) => id !== alert.id));
    },
    onSuccess: (_reply, { alert }) => notify(`Acknowledged the alert on ${alert.deviceName}.`),
    onError: (error, { alert }) => {
      queryClient.setQueryData(queryKey, (alerts = []) =>
        newestFirst([...alerts.filter(({ id }) => id !== alert.id), alert]),
      );
      notify(`Could not acknowledge the alert on ${alert.deviceName}. ${messageOf(error)}`, 'error');
    },
  });
}
