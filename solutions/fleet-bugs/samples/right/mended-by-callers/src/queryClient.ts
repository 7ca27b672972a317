import { keepPreviousData, QueryClient } from '@tanstack/react-query';

export function createQueryClient() {
  return new QueryClient({
    defaultOptions: {
      queries: {
        staleTime: 0,
        placeholderData: keepPreviousData,
        // The gateway in front of the API has retried already.
        retry: false,
      },
    },
  });
}
