import { useQuery } from '@tanstack/react-query';
import { listDevices } from '../../api/devices';

export function useMatches(text: string) {
  const { data, isError } = useQuery({
    queryKey: ['matches', text],
    queryFn: () => listDevices({ q: text }),
    enabled: text.length >= 2,
    staleTime: 0,
  });
  return isError ? 'failed' : (data?.items.slice(0, 5) ?? null);
}
