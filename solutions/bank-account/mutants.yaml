- reason: The page need not show the history, and this one does not.
  mutants:
    - 'App.tsx | history: «[]», → ["Stryker was here"]'
- reason: No rule says what the field holds at first, and a number input shows such text as empty.
  mutants:
    - App.tsx | const [amount, setAmount] = useState(«''»); → "Stryker was here!"
