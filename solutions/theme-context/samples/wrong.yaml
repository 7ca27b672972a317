- name: initial-theme-ignored
  fails: provides
  edits:
    - find: useState(initialTheme)
      replace: useState('light')

- name: no-default-theme
  fails: provides
  edits:
    - find: initialTheme = 'light'
      replace: initialTheme

- name: hook-not-exported
  fails: reaches
  edits:
    - find: export function useTheme
      replace: function useTheme

- name: one-way
  fails: flips
  edits:
    - find: "old === 'light' ? 'dark' : 'light'"
      replace: "'dark'"

- name: value-never-renewed
  fails: flips
  edits:
    - find: '[theme],'
      replace: '[],'

- name: each-caller-has-its-own
  fails: flips
  edits:
    - find: return value;
      replace: >-
        const [theme, set] = useState(value.theme);
        return { theme, toggleTheme: () => set((old) => (old === 'light' ? 'dark' : 'light')) };

- name: stale-closure
  fails: flips-twice
  edits:
    - find: (old) => (old ===
      replace: (theme ===

- name: children-remounted
  fails: keeps-state
  edits:
    - find: <ThemeContext value
      replace: <ThemeContext key={theme} value

- name: one-store-for-all
  fails: nearest
  base: store-per-provider
  edits:
    - find: const Store =
      replace: let shared; const Store =
    - find: createStore((set)
      replace: shared ??= createStore((set)

- name: inner-provider-defers
  fails: nearest
  edits:
    - find: value={value}
      replace: value={use(ThemeContext) ?? value}

- name: default-value
  fails: outside
  edits:
    - find: (null);
      replace: "({ theme: 'light', toggleTheme() {} });"

- name: no-guard
  fails: outside
  edits:
    - find: if (!value) throw
      replace: if (value === undefined) throw

- name: throws-a-string
  fails: outside
  edits:
    - find: throw new Error(
      replace: throw (

- name: new-value-each-render
  fails: stable-value
  edits:
    - find: '[theme],'
      replace: ''

- name: children-outside-the-provider
  fails: app
  edits:
    - find: <Page>{children}</Page>
      replace: <Page /><ThemeProvider>{children}</ThemeProvider>

- name: children-dropped
  fails: app
  edits:
    - find: <Page>{children}</Page>
      replace: <Page />

- name: fixed-label
  fails: app
  edits:
    - find: 'Theme: {theme}'
      replace: 'Theme: light'

- name: impure-updater
  fails: strict-mode
  base: split-contexts
  edits:
    - file: theme.jsx
      find: "const [dark, flip] = useReducer((value) => !value, initialTheme === 'dark');"
      replace: >-
        const [{ dark }, flip] = useReducer((old) => { old.dark = !old.dark; return { ...old }; },
        { dark: initialTheme === 'dark' });

- name: saved-theme-beats-initial
  fails: starts-afresh
  edits:
    - find: 'useState(initialTheme);'
      replace: "useState(localStorage.getItem('theme') ?? initialTheme); useEffect(() => localStorage.setItem('theme', theme), [theme]);"
    - find: 'use, useMemo,'
      replace: 'use, useEffect, useMemo,'

- name: module-default
  fails: explore

- name: nested-passes-through
  fails: explore
