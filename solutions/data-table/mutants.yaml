- reason: An id that no row has is never shown or reported.
  mutants:
    - App.tsx | const [ticked, setTicked] = useState<string[]>(«[]»); → ["Stryker was here"]

- reason: What a third press does is free.
  mutants:
    - App.tsx | const again = sort?.key === key && «sort.direction === 'ascending'»; → true

- reason: No rule names the checkboxes.
  mutants:
    - App.tsx | aria-label={«`Select ${row.id}`»} → ``
