- reason: The thrown message is never shown.
  mutants:
    - App.tsx | if (!response.ok) throw new Error(«`HTTP ${response.status}`»); → ``
- reason: With one kind of query, the page number alone tells the keys apart.
  mutants:
    - 'App.tsx | queryKey: [«''posts''», page], → ""'
