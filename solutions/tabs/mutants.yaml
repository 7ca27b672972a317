- reason: The brief does not say what a part does outside Tabs.
  mutants:
    - App.tsx | if («!tabs») throw new Error('Tab and TabPanel belong inside Tabs.'); → false
    - App.tsx | if (!tabs) throw new Error(«'Tab and TabPanel belong inside Tabs.'»); → ""

- reason: The default export is only a demo.
  mutants:
    - App.tsx | export default function App() «{ …» → {}
