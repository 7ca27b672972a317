- reason: An entry with no duration is gone before anyone could see it.
  mutants:
    - App.tsx | const [queue, setQueue] = useState<Entry[]>(«[]»); → ["Stryker was here"]

- reason: The ids are still unique.
  mutants:
    - 'App.tsx | const entry = { id: «nextId.current++», message, duration }; → nextId.current--'

- reason: A constant dependency changes nothing.
  mutants:
    - App.tsx | }, «[]»); → ["Stryker was here"]
    - App.tsx | «[]», → ["Stryker was here"]

- reason: The brief does not say what the hook does outside its provider.
  mutants:
    - App.tsx | if («!toast») throw new Error('useToast needs a ToastProvider around it.'); → false
    - App.tsx | if (!toast) throw new Error(«'useToast needs a ToastProvider around it.'»); → ""

- reason: The default export is only a demo.
  mutants:
    - App.tsx | function SaveButton() «{ …» → {}
    - App.tsx | <button type="button" onClick={«() => toast('Saved')»}> → () => undefined
    - App.tsx | <button type="button" onClick={() => toast(«'Saved'»)}> → ""
    - App.tsx | export default function App() «{ …» → {}
