- reason: A missing flag is falsy too.
  mutants:
    - 'App.tsx | state = «{ failed: false }»; → {}'
