- reason: A missing className then leaves a space at the end, which is no class.
  mutants:
    - App.tsx | const classes = «['button', variant, className].filter(Boolean)».join(' '); → ['button', variant, className]
