- name: newest-first
  fails: shows
  edits:
    - find: '[...entries, entry]'
      replace: '[entry, ...entries]'

- name: log-comes-late
  fails: shows
  edits:
    - find: 'role="log"'
      replace: 'role="log" hidden={queue.length === 0}'

- name: takes-the-focus
  fails: shows
  edits:
    - find: 'onClick={() => remove(id)}'
      replace: 'autoFocus onClick={() => remove(id)}'

- name: one-duration
  fails: expires
  edits:
    - find: 'useRef(duration)'
      replace: 'useRef(5000)'

- name: starts-again-on-render
  fails: expires
  edits:
    - find: 'left.current -= Date.now() - since;'
      replace: ''
    - find: ', [id, isPaused, remove]'
      replace: ''

- name: time-as-id
  fails: queues
  edits:
    - find: 'nextId.current++'
      replace: 'Date.now()'

- name: shows-the-newest
  fails: queues
  edits:
    - find: 'slice(0, MOST_SHOWN)'
      replace: 'slice(-MOST_SHOWN)'

- name: runs-while-waiting
  fails: queues
  base: one-ticker
  edits:
    - find: 'i < 3 &&'
      replace: ''

- name: full-time-after-a-pause
  fails: pauses-on-hover
  edits:
    - find: 'left.current -= Date.now() - since;'
      replace: ''

- name: forgets-the-first-pause
  fails: pauses-on-hover
  edits:
    - find: 'left.current -= Date.now() - since;'
      replace: 'left.current = duration - (Date.now() - since);'

- name: pointer-only
  fails: pauses-on-focus
  edits:
    - find: 'isHovered || isFocused'
      replace: 'isHovered'

- name: ticks-for-ever
  fails: cleans-up
  base: one-ticker
  edits:
    - find: 'if (!busy) return;'
      replace: ''

- name: outlives-the-provider
  fails: cleans-up
  base: module-store
  edits:
    - find: 'useEffect(() => () => publish([]), []);'
      replace: ''

- name: pushes-in-the-updater
  fails: strict-mode
  edits:
    - find: '[...entries, entry]'
      replace: '(entries.push(entry), [...entries])'

- name: one-flag-for-both
  fails: explore
  edits:
    - find: 'setFocused(true)'
      replace: 'setHovered(true)'
    - find: 'setFocused(false)'
      replace: 'setHovered(false)'

- name: waiting-counts-after-a-dismissal
  fails: explore
  base: module-store
  edits:
    - find: 'function publish(next) {'
      replace: "let publishedAt = 0;\nfunction publish(next) {\n  publishedAt = performance.now();"
    - find: 'onClick={() => drop(one)}'
      replace: 'onClick={() => (list[3] && (list[3].left -= performance.now() - publishedAt), drop(one))}'

- name: no-message
  fails: raises
  edits:
    - find: '<p>{message}</p>'
      replace: ''

- name: dismisses-the-oldest
  fails: dismisses
  edits:
    - find: 'entries.filter((one) => one.id !== id)'
      replace: 'entries.slice(1)'
