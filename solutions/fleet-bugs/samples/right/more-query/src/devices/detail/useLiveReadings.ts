import { useQuery } from '@tanstack/react-query';
import { getReading } from '../../api/devices';
import type { Reading } from '../../api/types';

export function useLiveReadings(deviceId: number) {
  const { data = [], isError } = useQuery({
    queryKey: ['readings', deviceId],
    queryFn: async ({ client, queryKey }): Promise<Reading[]> => {
      const reading = await getReading(deviceId);
      return [reading, ...(client.getQueryData<Reading[]>(queryKey) ?? [])].slice(0, 5);
    },
    refetchInterval: 3000,
    staleTime: 0,
  });
  return { readings: data, isLost: isError };
}
