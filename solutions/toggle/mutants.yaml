- reason: The text may start shown or hidden.
  mutants:
    - App.tsx | const [shown, setShown] = useState(«false»); → true
    - App.tsx | {«shown && <p>{text}</p>»} → shown || <p>{text}</p>

- reason: The button's label is free.
  mutants:
    - 'App.tsx | {shown ? «''Hide''» : ''Show''} → ""'
    - 'App.tsx | {shown ? ''Hide'' : «''Show''»} → ""'
