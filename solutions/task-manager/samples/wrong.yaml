- name: box-not-cleared
  fails: adds
  edits:
    - find: setDraft('');
      replace: ''

- name: no-enter
  fails: adds
  base: class-select
  edits:
    - find: event.key === 'Enter'
      replace: 'false'

- name: spaces-count
  fails: ignores-blank
  edits:
    - find: draft.trim()
      replace: draft

- name: never-unticks
  fails: ticks
  edits:
    - find: 'done: !task.done'
      replace: 'done: true'

- name: deletes-the-first
  fails: deletes
  edits:
    - find: tasks.filter((task) => task.id !== id)
      replace: tasks.slice(1)

- name: text-as-id
  fails: same-text
  edits:
    - find: crypto.randomUUID()
      replace: text

- name: active-shows-everything
  fails: filters
  edits:
    - find: '=> !task.done'
      replace: => true

- name: starts-on-active
  fails: starts-on-all
  base: loads-in-effect
  edits:
    - find: useState([true, false])
      replace: useState([false])

- name: deletes-from-the-shown-list
  fails: acts-under-filter
  edits:
    - find: tasks.filter((task) => task.id !== id)
      replace: tasks.filter(filter.keeps).filter((task) => task.id !== id)

- name: ticks-by-shown-index
  fails: acts-under-filter
  edits:
    - find: toggle(task.id)
      replace: toggle(tasks[tasks.filter(filter.keeps).indexOf(task)].id)

- name: adding-drops-hidden-tasks
  fails: acts-under-filter
  edits:
    - find: '[...tasks, {'
      replace: '[...tasks.filter(filter.keeps), {'

- name: session-storage
  fails: survives-reload
  edits:
    - file: useSavedTasks.ts
      find: localStorage.getItem
      replace: sessionStorage.getItem
    - file: useSavedTasks.ts
      find: localStorage.setItem
      replace: sessionStorage.setItem

- name: ticks-not-saved
  fails: survives-reload
  edits:
    - file: useSavedTasks.ts
      find: ', [tasks])'
      replace: ', [tasks.length])'

- name: empty-list-not-saved
  fails: saves-every-change
  edits:
    - file: useSavedTasks.ts
      find: localStorage.setItem(KEY, JSON.stringify(tasks))
      replace: '{ if (tasks.length > 0) localStorage.setItem(KEY, JSON.stringify(tasks)); }'

- name: saves-the-shown-list
  fails: saves-every-change
  base: loads-in-effect
  edits:
    - find: 'list: tasks }'
      replace: 'list: tasks.filter((task) => wanted.includes(task.done)) }'

- name: counter-starts-again
  fails: new-after-reload
  edits:
    - find: const FILTERS
      replace: let nextId = 1; const FILTERS
    - find: crypto.randomUUID()
      replace: String(nextId++)

- name: length-as-id
  fails: new-after-reload
  edits:
    - find: crypto.randomUUID()
      replace: String(tasks.length)

- name: parse-throws
  fails: damaged-storage
  edits:
    - file: useSavedTasks.ts
      find: return [];
      replace: throw new Error('Bad tasks');

- name: shape-unchecked
  fails: damaged-storage
  edits:
    - file: useSavedTasks.ts
      find: z.array(Task).parse
      replace: ''

- name: items-unchecked
  fails: damaged-storage
  edits:
    - file: useSavedTasks.ts
      find: z.array(Task)
      replace: z.array(z.looseObject({}).nullable().transform((task) => task ?? {}))

- name: loads-in-an-effect
  fails: strict-mode
  edits:
    - file: useSavedTasks.ts
      find: useState(load);
      replace: useState([]); useEffect(() => setTasks(load()), []);

- name: id-reused
  fails: explore

- name: last-untick-lost
  fails: explore

- name: reset-hides-change
  fails: ignores-blank
  edits:
    - find: "setDraft('');"
      replace: '(event.target as HTMLFormElement).reset();'
    - find: ' value={draft}'
      replace: ''

- name: trusts-persist
  fails: damaged-storage

- name: no-checkbox
  fails: lists
  edits:
    - find: 'type="checkbox"'
      replace: 'type="hidden"'
