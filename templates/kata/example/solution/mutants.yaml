# Mutants of the reference that pass and break no rule. `kata verify --mutants` prints new ones to paste.
- reason: Other text on the page is left free.
  mutants:
    - 'App.tsx | <small>{name ? «''Good to see you.''» : ''Type to begin.''}</small> → ""'
    - 'App.tsx | <small>{name ? ''Good to see you.'' : «''Type to begin.''»}</small> → ""'
