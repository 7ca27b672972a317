- name: not-list-items
  fails: shows-all
  edits:
    - find: <li key={item}>{item}</li>
      replace: <p key={item}>{item}</p>

- name: empty-until-typed
  fails: shows-all
  edits:
    - find: (item) => item.toLowerCase()
      replace: (item) => query && item.toLowerCase()

- name: two-boxes
  fails: has-box
  edits:
    - find: <ul>
      replace: <input aria-label="Notes" /><ul>

- name: item-case-matters
  fails: filters
  edits:
    - find: item.toLowerCase()
      replace: item

- name: query-case-matters
  fails: filters
  edits:
    - find: query.toLowerCase()
      replace: query

- name: starts-with
  fails: filters
  edits:
    - find: .includes(
      replace: .startsWith(

- name: everything-when-nothing-matches
  fails: filters
  edits:
    - find: '{matches.map('
      replace: '{(matches.length ? matches : items).map('

- name: waits-for-two-letters
  fails: filters
  edits:
    - find: (item) => item.toLowerCase()
      replace: (item) => query.length < 2 || item.toLowerCase()

- name: box-loses-focus
  fails: filters
  edits:
    - find: <input type
      replace: <input key={query} type

- name: regular-expression
  fails: plain-text
  edits:
    - find: item.toLowerCase().includes(query.toLowerCase())
      replace: new RegExp(query, 'i').test(item)

- name: any-order-of-words
  fails: plain-text
  edits:
    - find: item.toLowerCase().includes(query.toLowerCase())
      replace: query.toLowerCase().split(' ').every((word) => item.toLowerCase().includes(word))

- name: address-never-written
  fails: writes-query
  base: class-component
  edits:
    - find: window.history.replaceState(
      replace: void (

- name: other-parameter-name
  fails: writes-query
  edits:
    - find: get('q')
      replace: get('search')
    - find: set('q'
      replace: set('search'

- name: one-letter-behind
  fails: writes-query
  base: class-component
  edits:
    - find: params.set('q', value.trim())
      replace: params.set('q', this.state.query)

- name: appended-each-time
  fails: writes-query
  base: class-component
  edits:
    - find: params.set(
      replace: params.append(

- name: not-encoded
  fails: special-characters
  base: marked-matches
  edits:
    - find: .map(encodeURIComponent)
      replace: ''

- name: encoded-twice
  fails: special-characters
  base: class-component
  edits:
    - find: params.set('q', value.trim())
      replace: params.set('q', encodeURIComponent(value))

- name: trimmed-while-typing
  fails: special-characters
  edits:
    - find: search(event.target.value)
      replace: search(event.target.value.trim())

- name: starts-empty
  fails: reads-query
  base: class-component
  edits:
    - find: 'state = { query: read() }'
      replace: "state = { query: '' }"

- name: box-not-filled
  fails: reads-query
  edits:
    - find: ' value={query}'
      replace: ''

- name: plus-not-decoded
  fails: reads-query
  base: class-component
  edits:
    - find: new URLSearchParams(window.location.search).get('q') || ''
      replace: decodeURIComponent(window.location.search.match(/[?&]q=([^&]*)/)?.[1] ?? '')

- name: box-ignores-back
  fails: follows-history
  edits:
    - find: value={query}
      replace: defaultValue={query}

- name: no-popstate-listener
  fails: follows-history
  base: class-component
  edits:
    - find: window.addEventListener('popstate', this.follow);
      replace: ''

- name: ignores-a-missing-query
  fails: follows-history
  base: class-component
  edits:
    - find: follow = () => this
      replace: follow = () => read() && this

- name: draft-wins-for-ever
  fails: follows-history
  base: debounced
  edits:
    - find: setDraft(null);
      replace: ''
    - find: setDraft(() => null);
      replace: ''

- name: others-dropped
  fails: keeps-parameters
  edits:
    - find: new URLSearchParams(params)
      replace: new URLSearchParams()

- name: others-dropped-on-clearing
  fails: keeps-parameters
  edits:
    - find: else next.delete('q');
      replace: else return setParams({});

- name: repeated-parameter-lost
  fails: keeps-parameters
  edits:
    - find: new URLSearchParams(params)
      replace: new URLSearchParams(Object.fromEntries(params))

- name: last-letter-stays
  fails: clears
  edits:
    - find: else next.delete('q');
      replace: ''

- name: query-stays-in-the-address
  fails: clears
  base: class-component
  edits:
    - find: else params.delete('q');
      replace: ''

- name: undefined-as-text
  fails: clears
  base: class-component
  edits:
    - find: params.delete('q')
      replace: params.set('q', undefined)

- name: listener-added-in-the-constructor
  fails: strict-mode
  base: class-component
  edits:
    - find: componentDidMount() {
      replace: constructor(props) { super(props);

- name: decoded-twice
  fails: reads-query
  edits:
    - find: params.get('q') ?? ''
      replace: decodeURIComponent(params.get('q') ?? '')

- name: history-debounce-back
  fails: explore

- name: skips-the-last-written
  fails: explore
  base: debounced
  edits:
    - find: 'const timer = useRef(0);'
      replace: "const timer = useRef(0);\n  const written = useRef<string>(undefined);"
    - find: '      setParams((old) => {'
      replace: "      if (written.current === text) return;\n      written.current = text;\n      setParams((old) => {"
