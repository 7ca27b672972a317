- reason: The space before the buttons is only layout.
  mutants:
    - 'App.tsx | <strong>{product.name}</strong> Quantity: {quantity}{«'' ''»} → ""'
