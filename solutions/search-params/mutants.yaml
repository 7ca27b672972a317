- reason: Clearing the box may leave q empty instead of absent.
  mutants:
    - App.tsx | if («text») next.set('q', text); → true

- reason: Typing may add history entries or replace the current one.
  mutants:
    - 'App.tsx | setParams(next, «{ replace: true }»); → {}'
    - 'App.tsx | setParams(next, { replace: «true» }); → false'
