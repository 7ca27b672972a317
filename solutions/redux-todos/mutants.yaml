- reason: This selector takes any filter but 'all' and 'done' for 'active', and the state's shape is free.
  mutants:
    - App.tsx | <button onClick={() => dispatch(filtered(«'active'»))}>Active</button> → ""
