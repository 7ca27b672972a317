- name: heading-inside-suspense
  fails: sections
  edits:
    - find: <h2>{title}</h2>
      replace: ''
    - find: <Widget />
      replace: <h2>{title}</h2><Widget />

- name: reversed
  fails: sections
  edits:
    - find: sections.map(
      replace: sections.toReversed().map(

- name: no-fallback
  fails: load-separately
  edits:
    - find: '{<p role="status">Loading…</p>}'
      replace: '{null}'

- name: loads-one-after-another
  fails: load-separately
  edits:
    - find: interface Section
      replace: let queue = Promise.resolve(); interface Section
    - find: useState(() => lazy(load))
      replace: useState(() => lazy(() => (queue = queue.then(load, load))))

- name: effect-without-suspense
  fails: widget-suspends
  base: effect-loader
  edits:
    - find: <Suspense fallback={<Spinner />}>{Widget && <Widget />}</Suspense>
      replace: '{Widget && <Widget />}'

- name: rejection-swallowed
  fails: load-fails
  base: effect-loader
  edits:
    - find: 'setResult({ error: reason })'
      replace: console.error(reason)

- name: loading-beside-the-error
  fails: load-fails
  base: effect-loader
  edits:
    - find: '{error && <Problem'
      replace: '{!Widget && <p>Loading…</p>}{error && <Problem'

- name: heading-lost-on-failure
  fails: load-fails
  base: one-class
  edits:
    - find: if (failed) return frame(
      replace: if (failed) return (

- name: no-boundary
  fails: widget-throws
  base: effect-loader
  edits:
    - find: <Boundary>
      replace: ''
    - find: </Boundary>
      replace: ''

- name: same-lazy-again
  fails: retries-load
  edits:
    - find: this.props.onRetry();
      replace: ''

- name: error-stays-while-retrying
  fails: retries-load
  base: effect-loader
  edits:
    - find: setResult({});
      replace: ''

- name: boundary-not-reset
  fails: retries-render
  base: effect-loader
  edits:
    - find: 'this.setState({ error: null })'
      replace: this.forceUpdate()

- name: retries-once
  fails: retries-again
  base: effect-loader
  edits:
    - find: setAttempt(attempt + 1)
      replace: setAttempt(1)

- name: retry-remounts-everything
  fails: retry-stays-local
  base: use-promise
  edits:
    - find: key={attempts[section.id]}
      replace: key={JSON.stringify(attempts)}

- name: memo-on-load
  fails: parent-renders
  edits:
    - find: Suspense, useState }
      replace: Suspense, useMemo, useState }
    - find: const [Widget, setWidget] = useState(() => lazy(load));
      replace: const [attempt, setWidget] = useState(); const Widget = useMemo(() => lazy(load), [load, attempt]);

- name: keyed-by-title
  fails: parent-renders
  edits:
    - find: key={section.id}
      replace: key={section.title}

- name: keyed-by-index
  fails: sections-change
  edits:
    - find: sections.map((section)
      replace: sections.map((section, index)
    - find: key={section.id}
      replace: key={index}

- name: loads-once-per-attempt
  fails: strict-mode
  base: effect-loader
  edits:
    - find: let current = true;
      replace: if (started.has(attempt)) return; started.add(attempt); let current = true;
    - find: const [attempt, setAttempt] = useState(0);
      replace: const [attempt, setAttempt] = useState(0); const [started] = useState(new Set());

- name: retries-with-the-first-load
  fails: parent-renders
  edits:
    - find: 'const [Widget, setWidget]'
      replace: 'const [first] = useState(() => load); const [Widget, setWidget]'
    - find: 'setWidget(lazy(load))'
      replace: 'setWidget(lazy(first))'

- name: more-after-three
  fails: explore

- name: empty-list-ignored
  fails: sections-change
  edits:
    - find: 'export default function App({ sections }: { sections: Section[] }) {'
      replace: 'export default function App({ sections: given }: { sections: Section[] }) { const [sections, keep] = useState(given); if (given.length > 0 && given !== sections) keep(given);'

- name: widget-left-out
  fails: loads
  edits:
    - find: '<Widget />'
      replace: ''
