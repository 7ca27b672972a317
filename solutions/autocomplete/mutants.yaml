- reason: The wording is free.
  mutants:
    - App.tsx | if (!response.ok) throw new Error(«`The server said ${response.status}.`»); → ``
    - App.tsx | Place{«' '»} → ""

- reason: With no such option on the page, nothing is shown or pointed at.
  mutants:
    - App.tsx | const [isDismissed, setDismissed] = useState(«false»); → true
    - App.tsx | const [active, setActive] = useState(«-1»); → +1
    - 'App.tsx | aria-activedescendant={«active < 0» ? undefined : `${listId}-${active}`} → false'
