import { QueryClient } from '@tanstack/react-query';

export function createQueryClient() {
  return new QueryClient({
    defaultOptions: {
      queries: {
        staleTime: 30_000,
        // The gateway in front of the API has retried already.
        retry: false,
      },
    },
  });
}
