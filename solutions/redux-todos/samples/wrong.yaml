- name: only-ticks
  fails: stay-apart
  edits:
    - find: '= !todo.done'
      replace: '= true'

- name: id-from-length
  fails: stay-apart
  base: by-hand
  edits:
    - find: 'id: made'
      replace: 'id: todos.length'

- name: one-store
  fails: stay-apart
  edits:
    - find: 'export const makeStore = () => configureStore({ reducer: slice.reducer });'
      replace: 'const only = configureStore({ reducer: slice.reducer }); export const makeStore = () => only;'

- name: no-guard
  fails: unknown-id
  edits:
    - find: 'if (todo) '
      replace: ''

- name: splices-the-last
  fails: unknown-id
  edits:
    - find: 'state.todos = state.todos.filter(({ id }) => id !== payload)'
      replace: 'state.todos.splice(state.todos.findIndex(({ id }) => id === payload), 1)'

- name: id-in-reducer
  fails: pure
  edits:
    - find: 'push(payload)'
      replace: 'push({ ...payload, id: nanoid() })'

- name: mutates
  fails: pure
  base: by-hand
  edits:
    - find: '{ ...todo, done: !todo.done }'
      replace: 'Object.assign(todo, { done: !todo.done })'

- name: new-array
  fails: memoised
  base: by-hand
  edits:
    - find: '!seen.has(state)'
      replace: 'true'

- name: counts-visible
  fails: follows-store
  edits:
    - find: 'Left: {left}'
      replace: 'Left: {visible.filter(({ done }) => !done).length}'

- name: own-store
  fails: follows-store
  edits:
    - find: 'store={store}'
      replace: 'store={makeStore()}'

- name: not-dispatched
  fails: dispatches
  edits:
    - find: 'dispatch(removed(todo.id))'
      replace: 'removed(todo.id)'

- name: keeps-text
  fails: dispatches
  edits:
    - find: "setText('');"
      replace: ''

- name: adds-spaces
  fails: blank
  edits:
    - find: 'text.trim()'
      replace: 'text'

- name: no-memo
  fails: rows-are-cheap
  edits:
    - find: '= memo('
      replace: '= ('

- name: index-as-key
  fails: rows-are-cheap
  edits:
    - find: 'visible.map((todo)'
      replace: 'visible.map((todo, index)'
    - find: 'key={todo.id}'
      replace: 'key={index}'

- name: copies-todos
  fails: rows-are-cheap
  base: connect
  edits:
    - find: ': one))'
      replace: ': { ...one }))'

- name: dispatches-in-updater
  fails: strict-mode
  edits:
    - find: 'dispatch(added(text));'
      replace: "setText((latest) => { dispatch(added(latest)); return ''; });"

- name: text-as-id
  fails: explore
  edits:
    - find: 'id: nanoid()'
      replace: 'id: text'

- name: enter-adds-spaces
  fails: explore
  edits:
    - find: "if (text.trim() === '') return;"
      replace: "if (text === '') return;"
    - find: '<button>Add</button>'
      replace: '<button type="button" disabled={text.trim() === ''''} onClick={add as never}>Add</button>'

- name: reset-hides-change
  fails: blank
  edits:
    - find: "setText('');"
      replace: '(event.target as HTMLFormElement).reset();'
    - find: ' value={text}'
      replace: ''

- name: removes-the-rest
  fails: actions
  edits:
    - find: 'id !== payload'
      replace: 'id === payload'
