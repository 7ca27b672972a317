- name: no-alert
  fails: shows-states
  edits:
    - find: ' role="alert"'
      replace: ''

- name: idle-text-stays
  fails: shows-states
  base: hidden
  edits:
    - find: "hidden={state.status !== 'idle'}"
      replace: ''

- name: silent-when-empty
  fails: empty
  edits:
    - find: 'state.data.length === 0'
      replace: '!state.data'

- name: retry-does-nothing
  fails: loads
  edits:
    - find: 'onClick={onLoad}>Retry'
      replace: '>Retry'

- name: pressable-while-loading
  fails: loads
  base: never-fields
  edits:
    - find: "disabled={status === 'loading'}"
      replace: ''

- name: optional-data
  fails: possible-states
  edits:
    - find: 'data: Data'
      replace: 'data?: Data'

- name: any-data
  fails: possible-states
  edits:
    - find: 'data: Data'
      replace: 'data: any'

- name: any
  fails: possible-states
  edits:
    - find: 'export type RequestState<Data> ='
      replace: 'export type RequestState<Data> = any; type Unused<Data> ='

- name: not-exported
  fails: possible-states
  edits:
    - find: 'export type'
      replace: 'type'

- name: data-while-loading
  fails: possible-states
  edits:
    - find: "{ status: 'loading' }"
      replace: "{ status: 'loading'; data?: Data }"

- name: fifth-status
  fails: narrows
  edits:
    - find: "{ status: 'idle' }"
      replace: "{ status: 'idle' | 'stale' }"

- name: nullable-error
  fails: narrows
  edits:
    - find: 'error: string'
      replace: 'error: string | null'

- name: any-props
  fails: props-type
  edits:
    - find: '}: Props)'
      replace: '}: any)'

- name: optional-on-load
  fails: props-type
  edits:
    - find: 'onLoad: ()'
      replace: 'onLoad?: ()'

- name: silenced
  fails: compiles
  edits:
    - find: 'import type'
      replace: "// @ts-nocheck\nimport type"
    - find: 'switch (state.status)'
      replace: 'const { data } = state; switch (state.status)'

- name: one-name-is-none
  fails: explore
  edits:
    - find: 'length === 0'
      replace: 'length <= 1'

- name: name-as-key
  fails: explore
  edits:
    - find: 'key={index}'
      replace: 'key={name}'

- name: data-never-null
  fails: possible-states
  edits:
    - find: 'data: Data }'
      replace: 'data: NonNullable<Data> }'

- name: on-load-takes-an-event
  fails: props-type
  edits:
    - find: 'onLoad: () => void;'
      replace: "onLoad: import('react').MouseEventHandler;"

- name: aria-disabled-only
  fails: loads

- name: empty-error-shows-nothing
  fails: empty
  edits:
    - find: "case 'error':"
      replace: "case 'error': if (!state.error) return <div />;"
