- reason: With an empty aria-label the button is named by its text, "Delete", which is all that rule 5 asks.
  mutants:
    - App.tsx | <button type="button" aria-label={«`Delete ${item.text}`»} onClick={() => remove(item.id)}> → ``
