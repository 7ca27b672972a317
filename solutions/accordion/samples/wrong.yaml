- name: first-starts-open
  fails: starts-closed
  edits:
    - find: 'useState<string[]>([])'
      replace: 'useState([sections[0].id])'

- name: no-heading
  fails: starts-closed
  base: roles-on-divs
  edits:
    - find: 'role="heading"'
      replace: ''

- name: never-closes
  fails: toggles
  edits:
    - find: 'ids.filter((one) => one !== id)'
      replace: 'ids'

- name: swallows-enter
  fails: toggles
  edits:
    - find: 'if (target === undefined) return;'
      replace: 'if (target === undefined) return event.preventDefault();'

- name: always-many
  fails: one-or-many
  edits:
    - find: 'multiple = false'
      replace: 'multiple = true'

- name: closes-them-all
  fails: one-or-many
  edits:
    - find: 'ids.filter((one) => one !== id)'
      replace: '[]'

- name: no-expanded
  fails: announces
  edits:
    - find: 'aria-expanded={openIds.includes(id)}'
      replace: ''

- name: unnamed-panel
  fails: announces
  edits:
    - find: 'aria-labelledby={buttonId(index)}'
      replace: ''

- name: no-wrap
  fails: keys
  edits:
    - find: '(target + count) % count'
      replace: 'Math.max(0, Math.min(count - 1, target))'

- name: one-tab-stop
  fails: keys
  edits:
    - find: 'onClick={'
      replace: 'tabIndex={index === 0 ? 0 : -1} onClick={'

- name: open-by-title
  fails: follows-ids
  edits:
    - find: '{ id, title, content }, index'
      replace: '{ title, content, title: id }, index'

- name: shared-ids
  fails: two-on-a-page
  edits:
    - find: 'useId();'
      replace: "'accordion';"

- name: mutating-updater
  fails: strict-mode
  base: class-component
  edits:
    - find: '({ open: { ...(this.props.multiple && open), [id]: !open[id] } })'
      replace: '{ open[id] = !open[id]; return { open: this.props.multiple ? open : { [id]: open[id] } }; }'

- name: stale-count
  fails: explore
  edits:
    - find: 'const count = sections.length;'
      replace: ''
    - find: 'const prefix ='
      replace: 'const [count] = useState(sections.length); const prefix ='

- name: panel-id-from-section-id
  fails: two-on-a-page

- name: crashes-when-empty
  fails: follows-ids
  edits:
    - find: 'const prefix = useId();'
      replace: 'const prefix = useId() + typeof sections[0]!.id;'

- name: never-opens
  fails: opens
  edits:
    - find: 'onClick={() => toggle(id)}'
      replace: ''
