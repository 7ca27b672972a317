- reason: A constant dependency never changes, so the callback is as stable as with none.
  mutants:
    - App.tsx | }, «[]»); → ["Stryker was here"]
