- name: trims
  fails: exact-query
  edits:
    - find: 'query={query}'
      replace: 'query={query.trim()}'

- name: stale-memo
  fails: searches
  edits:
    - find: '[Results, query]'
      replace: '[]'

- name: not-deferred
  fails: box-first
  edits:
    - find: 'useDeferredValue(text)'
      replace: 'text'

- name: deferred-but-unused
  fails: box-first
  edits:
    - find: 'query={query} />, [Results, query]'
      replace: 'query={text} />, [Results, text]'

- name: no-memo
  fails: skips-old-query
  edits:
    - find: '{results}'
      replace: '<Results query={query} />'

- name: new-memo-each-render
  fails: skips-old-query
  base: own-suspense
  edits:
    - find: 'useMemo(() => memo(Results), [Results])'
      replace: 'memo(Results)'

- name: copied-in-an-effect
  fails: keeps-old-results
  edits:
    - find: 'useDeferredValue,'
      replace: 'useEffect,'
    - find: 'const query = useDeferredValue(text);'
      replace: "const [query, setQuery] = useState(''); useEffect(() => setQuery(text), [text]);"

- name: keyed-suspense
  fails: keeps-old-results
  base: own-suspense
  edits:
    - find: '<Suspense fallback'
      replace: '<Suspense key={query} fallback'

- name: never-says
  fails: says-updating
  edits:
    - find: 'text !== query'
      replace: 'false'

- name: always-says
  fails: says-updating
  edits:
    - find: 'text !== query'
      replace: "text !== ''"

- name: debounced
  fails: no-delay
  base: transition
  edits:
    - find: 'startTransition(() => setQuery(value));'
      replace: 'setTimeout(() => startTransition(() => setQuery(value)), 200);'

- name: mounted-flag
  fails: strict-mode
  edits:
    - find: 'useDeferredValue,'
      replace: 'useDeferredValue, useEffect, useRef,'
    - find: 'const query ='
      replace: 'const alive = useRef(true); useEffect(() => () => void (alive.current = false), []); const query ='
    - find: 'text !== query'
      replace: 'alive.current && text !== query'

- name: behind-only-when-longer
  fails: explore
  edits:
    - find: 'text !== query'
      replace: 'text.length > query.length'

- name: enter-reloads
  fails: explore
  base: transition
  edits:
    - find: ' onSubmit={(event) => event.preventDefault()}'
      replace: ''

- name: urgent-when-empty
  fails: explore
  edits:
    - find: 'const query = useDeferredValue(text);'
      replace: 'const deferred = useDeferredValue(text); const query = text && deferred;'

- name: enter-is-urgent
  fails: explore
  base: transition
  edits:
    - find: '=> event.preventDefault()'
      replace: '=> (event.preventDefault(), setQuery(text))'

- name: compares-lengths
  fails: explore
  edits:
    - find: 'text !== query &&'
      replace: 'text.length !== query.length &&'

- name: empty-query-ignored
  fails: exact-query
  edits:
    - find: 'setText(event.target.value)'
      replace: 'event.target.value && setText(event.target.value)'
