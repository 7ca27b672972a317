- reason: No rule says what the box holds at first, or that the chosen filter is marked.
  mutants:
    - App.tsx | const [draft, setDraft] = useState(«''»); → "Stryker was here!"
    - App.tsx | checked={«choice === filter»} → false
- reason: With an empty aria-label the button is named by its text, "Delete", which is all that rule 3 asks.
  mutants:
    - App.tsx | <button type="button" aria-label={«`Delete ${task.text}`»} onClick={() => remove(task.id)}> → ``
- reason: The storage key is free.
  mutants:
    - useSavedTasks.ts | const KEY = «'tasks'»; → ""
- reason: Parsing an empty string throws, and the catch gives the same empty list.
  mutants:
    - useSavedTasks.ts | return z.array(Task).parse(JSON.parse(localStorage.getItem(KEY) ?? «'[]'»)); → ""
