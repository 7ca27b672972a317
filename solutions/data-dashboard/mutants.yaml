- reason: The thrown message is never shown.
  mutants:
    - App.tsx | if (!response.ok) throw new Error(«`HTTP ${response.status}`»); → ``
- reason: With one query, any constant key will do.
  mutants:
    - "App.tsx | const { data, status } = useQuery({ queryKey: «['posts']», queryFn: fetchPosts }); → []"
    - 'App.tsx | const { data, status } = useQuery({ queryKey: [«''posts''»], queryFn: fetchPosts }); → ""'
- reason: How the skeleton looks is not judged.
  mutants:
    - "App.tsx | const bar = <div style={«{ height: 16, marginTop: 12, background: 'lightgray' }»} />; → {}"
    - 'App.tsx | const bar = <div style={{ height: 16, marginTop: 12, background: «''lightgray''» }} />; → ""'
