- reason: The key already gives each service a new component, and so a new run of the effect.
  mutants:
    - App.tsx | }, «[service]»); → []
