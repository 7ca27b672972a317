import { queryOptions } from '@tanstack/react-query';
import { listAlerts } from '../api/alerts';

export const alertsQuery = queryOptions({
  queryKey: ['alerts'],
  queryFn: ({ signal }) => listAlerts(signal),
});
