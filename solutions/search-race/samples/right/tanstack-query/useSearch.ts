import { keepPreviousData, useQuery } from '@tanstack/react-query';

type Recipes = { id: number; title: string }[];

export function useSearch(query: string) {
  const { data, isFetching, error } = useQuery({
    queryKey: ['recipes', query],
    enabled: query !== '',
    placeholderData: keepPreviousData,
    async queryFn(): Promise<Recipes> {
      const response = await fetch(`https://recipes.example/search?q=${encodeURIComponent(query)}`);
      if (!response.ok) throw new Error(response.statusText);
      return response.json();
    },
  });
  return { results: (query !== '' && data) || [], loading: isFetching, error };
}
