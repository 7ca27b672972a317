- reason: Older requests may be ignored instead of cancelled.
  mutants:
    - App.tsx | const response = await fetch(`https://recipes.example/search?q=${encodeURIComponent(query)}`, «{ signal }»); → {}

- reason: What the error is, and what results holds beside it, is free.
  mutants:
    - App.tsx | if (!response.ok) throw new Error(«`The server answered ${response.status}.`»); → ``
    - 'App.tsx | (error: Error) => finish({ results: «[]», loading: false, error }), → ["Stryker was here"]'

- reason: The effect replaces the first state straight away, well within the second that a page may take.
  mutants:
    - 'App.tsx | const [search, setSearch] = useState<Search>({ results: «[]», loading: false, error: null }); → ["Stryker was here"]'
    - 'App.tsx | const [search, setSearch] = useState<Search>({ results: [], loading: «false», error: null }); → true'
