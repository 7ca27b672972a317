- reason: The thrown message is never shown.
  mutants:
    - App.tsx | if (!response.ok) throw new Error(«`HTTP ${response.status}`»); → ``
- reason: Every run of the effect asks for the same posts, so a reply that should be dropped changes nothing.
  mutants:
    - "App.tsx | if («!ignore») setState({ status: 'done', posts }); → true"
    - "App.tsx | if («!ignore») setState({ status: 'failed' }); → true"
    - App.tsx | return () => «{ …» → {}
    - App.tsx | ignore = «true»; → false
- reason: A constant dependency runs the effect once, as none does.
  mutants:
    - App.tsx | }, «[]»); → ["Stryker was here"]
