- name: plain-box
  fails: combobox
  edits:
    - find: 'role="combobox"'
      replace: ''

- name: delays-every-key
  fails: debounces
  edits:
    - find: 'clearTimeout(timer);'
      replace: ''

- name: not-encoded
  fails: debounces
  edits:
    - find: 'encodeURIComponent(query)'
      replace: 'query'

- name: asks-for-nothing
  fails: debounces
  edits:
    - find: "if (query === '') return;"
      replace: ''

- name: no-matches-too-soon
  fails: suggests
  edits:
    - find: 'Array.isArray(reply) && reply.length === 0'
      replace: 'places.length === 0'

- name: list-not-tied
  fails: suggests
  edits:
    - find: 'aria-controls={listId}'
      replace: ''

- name: up-misses-the-last
  fails: arrows
  edits:
    - find: 'Math.max(active, 0)'
      replace: 'active'

- name: active-outlives-typing
  fails: arrows
  base: class-tickets
  edits:
    - find: '{ value, at: -1 }'
      replace: '{ value }'
    - find: '{ at: -1, ...state }'
      replace: 'state'

- name: blur-beats-the-click
  fails: chooses
  base: reducer-abort
  edits:
    - find: "e.relatedTarget?.role === 'option' ||"
      replace: ''

- name: searches-for-the-choice
  fails: chooses
  edits:
    - find: "change('');"
      replace: 'change(place.name);'

- name: stays-open-on-leaving
  fails: dismisses
  edits:
    - find: 'onBlur={dismiss}'
      replace: ''

- name: late-reply-opens
  fails: dismisses
  base: class-tickets
  edits:
    - find: "close = () => {\n    this.cancel();"
      replace: 'close = () => {'

- name: last-reply-wins
  fails: out-of-order
  edits:
    - find: 'if (isCurrent)'
      replace: ''

- name: ignores-the-status
  fails: fails
  edits:
    - find: '!response.ok'
      replace: 'false'

- name: older-failure-shows
  fails: fails
  edits:
    - find: 'if (isCurrent)'
      replace: "if (isCurrent || result === 'failed')"

- name: tells-in-an-updater
  fails: strict-mode
  edits:
    - find: 'onSelect(place);'
      replace: 'setActive((old) => (onSelect(place), old));'

- name: enter-chooses-from-a-closed-list
  fails: explore
  edits:
    - find: "setDismissed(true);\n    setActive(-1);"
      replace: 'setDismissed(true);'
    - find: 'ArrowDown: active + 1'
      replace: 'ArrowDown: isDismissed ? 0 : active + 1'

- name: hidden-before-the-click
  fails: chooses
  edits:
    - find: 'onMouseDown={(event) => event.preventDefault()}'
      replace: ''

- name: skip-flag-stays-set
  fails: explore

- name: choice-leaves-the-request
  fails: explore
  base: class-tickets
  edits:
    - find: "    this.close();\n    this.setState({ value: place.name"
      replace: "    clearTimeout(this.timer);\n    this.setState({ open: false, at: -1, value: place.name"
    - find: 'role="option"'
      replace: 'role="option" onMouseDown={(e) => e.preventDefault()}'

- name: closing-leaves-the-pause
  fails: explore
  base: class-tickets
  edits:
    - find: "    this.cancel();\n    this.setState({ open: false"
      replace: "    if (this.sent === this.ticket) this.cancel();\n    this.setState({ open: false"
    - find: 'new URLSearchParams({ q: value }))'
      replace: 'new URLSearchParams({ q: ((this.sent = ticket), value) }))'

- name: checks-before-the-body
  fails: explore
  edits:
    - find: "await search(query).catch(() => 'failed' as const);\n      if (isCurrent) setReply(result);"
      replace: "await search(query, () => isCurrent).catch(() => isCurrent && ('failed' as const));\n      if (result) setReply(result);"
    - find: 'search(query: string): Promise<Place[]>'
      replace: 'search(query: string, isWanted: () => boolean): Promise<Place[]>'
    - find: 'if (!response.ok)'
      replace: 'if (!response.ok || !isWanted())'

- name: no-options
  fails: lists
  edits:
    - find: 'role="option"'
      replace: ''
