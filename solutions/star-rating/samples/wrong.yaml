- name: always-five
  fails: radio-group
  edits:
    - find: 'length: max'
      replace: 'length: 5'

- name: all-filled-are-checked
  fails: radio-group
  base: roving-buttons
  edits:
    - find: 'aria-checked={current === i + 1}'
      replace: 'aria-checked={current > i}'

- name: one-short
  fails: draws
  edits:
    - find: 'star <='
      replace: 'star <'

- name: gives-the-index
  fails: chooses
  edits:
    - find: 'onChange?.(star)'
      replace: 'onChange?.(star - 1)'

- name: second-press-clears
  fails: chooses
  base: roving-buttons
  edits:
    - find: 'onClick={() => pick(i + 1)}'
      replace: 'onClick={() => pick(current === i + 1 ? 0 : i + 1)}'

- name: preview-sticks
  fails: previews
  edits:
    - find: 'setHovered(null)'
      replace: '{}'

- name: never-previews-lower
  fails: previews
  edits:
    - find: 'hovered ?? rating'
      replace: 'Math.max(hovered ?? 0, rating)'

- name: hidden-inputs
  fails: keys
  edits:
    - file: stars.css
      find: 'opacity: 0'
      replace: 'display: none'

- name: no-stop-when-unrated
  fails: keys
  base: roving-buttons
  edits:
    - find: '(current || 1)'
      replace: 'current'

- name: zero-is-no-value
  fails: controlled
  edits:
    - find: 'value ?? ownRating'
      replace: 'value || ownRating'

- name: copies-the-value
  fails: controlled
  edits:
    - find: 'value ?? ownRating'
      replace: 'ownRating'
    - find: 'useState(defaultValue)'
      replace: 'useState(value ?? defaultValue)'

- name: label-as-name
  fails: two-on-a-page
  edits:
    - find: 'name={name}'
      replace: 'name={label}'

- name: tells-in-an-updater
  fails: strict-mode
  edits:
    - find: 'onChange?.(star);'
      replace: 'setHovered((old) => (onChange?.(star), old));'

- name: wraps-at-five
  fails: explore
  base: class-spans
  edits:
    - find: 'n === max'
      replace: 'n === 5'

- name: steps-from-the-rating
  fails: keys

- name: tab-stop-follows-the-pointer
  fails: explore
  base: roving-buttons
  edits:
    - find: '=== (current || 1)'
      replace: '=== (hover || current || 1)'

- name: choice-ends-the-preview
  fails: controlled
  base: roving-buttons
  edits:
    - find: 'setInner(n);'
      replace: "setInner(n);\n    setHover(0);"

- name: radios-unnamed
  fails: radio-group
  edits:
    - find: "aria-label={star === 1 ? '1 star' : `${star} stars`}"
      replace: ''

- name: no-radios
  fails: has-radios
  edits:
    - find: 'type="radio"'
      replace: 'type="button"'
