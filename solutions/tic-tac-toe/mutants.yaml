- reason: The squares' names are free.
  mutants:
    - "App.tsx | aria-label={«`Square ${square + 1}: ${mark ?? 'empty'}`»} → ``"
    - "App.tsx | aria-label={`Square ${«square + 1»}: ${mark ?? 'empty'}`} → square - 1"
    - "App.tsx | aria-label={`Square ${square + 1}: ${«mark ?? 'empty'»}`} → mark && 'empty'"
    - 'App.tsx | aria-label={`Square ${square + 1}: ${mark ?? «''empty''»}`} → ""'
