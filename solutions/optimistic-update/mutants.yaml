- reason: With one query, any constant key will do, and so will no filter.
  mutants:
    - App.tsx | const queryKey = «['todos']»; → []
    - App.tsx | const queryKey = [«'todos'»]; → ""
    - App.tsx | await queryClient.cancelQueries(«{ queryKey }»); → {}
    - App.tsx | if (queryClient.isMutating() === 1) void queryClient.invalidateQueries(«{ queryKey }»); → {}
- reason: Nothing can be pressed before the list is in the cache.
  mutants:
    - 'App.tsx | «old?.map»((todo) => (todo.id === id ? { ...todo, completed } : todo)), → old.map'
- reason: The brief asks for no Content-Type, and the API reads JSON without one.
  mutants:
    - "api.ts | headers: «{ 'Content-Type': 'application/json' }», → {}"
    - 'api.ts | headers: { ''Content-Type'': «''application/json''» }, → ""'
- reason: The thrown message is never shown.
  mutants:
    - api.ts | if (!response.ok) throw new Error(«`HTTP ${response.status}`»); → ``
