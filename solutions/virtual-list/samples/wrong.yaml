- name: box-does-not-scroll
  fails: first-rows
  edits:
    - find: "overflowY: 'auto'"
      replace: "overflowY: 'hidden'"

- name: box-too-high
  fails: first-rows
  edits:
    - find: BOX_HEIGHT = 400
      replace: BOX_HEIGHT = 600

- name: rows-too-low
  fails: first-rows
  edits:
    - find: 'height: ROW_HEIGHT }'
      replace: 'height: 30 }'

- name: rows-above-are-kept
  fails: windowed
  edits:
    - find: Math.max(0, Math.floor(scrollTop / ROW_HEIGHT) - SPARE_ROWS)
      replace: '0'

- name: too-many-spare-rows
  fails: few-rows
  edits:
    - find: SPARE_ROWS = 5
      replace: SPARE_ROWS = 25

- name: no-full-height
  fails: full-height
  edits:
    - find: 'height: items.length * ROW_HEIGHT, '
      replace: ''

- name: grows-while-scrolling
  fails: full-height
  base: spacers
  edits:
    - find: items.length - start - shown.length
      replace: items.length - shown.length
    # Otherwise a browser's scroll anchoring runs this list to its end, which the emulator does not imitate.
    - file: list.css
      find: 'overflow-y: scroll;'
      replace: 'overflow-y: scroll; overflow-anchor: none;'

- name: never-listens
  fails: scrolls
  edits:
    - find: onScroll=
      replace: onWheel=

- name: placed-by-slice-index
  fails: scrolls
  edits:
    - find: 'top: index'
      replace: 'top: offset'

- name: block-not-shifted
  fails: scrolls
  base: shifted-block
  edits:
    - find: ${from * 40}px
      replace: 0px

- name: eleventh-row-missing
  fails: edges
  base: spacers
  edits:
    - find: start + 11
      replace: start + 10

- name: last-row-missing
  fails: edges
  base: shifted-block
  edits:
    - find: Math.min(items.length,
      replace: Math.min(items.length - 1,

- name: keyed-by-slice-index
  fails: same-element
  edits:
    - find: key={index}
      replace: key={offset}

- name: keyed-by-text
  fails: repeated-text
  edits:
    - find: key={index}
      replace: key={item}

- name: items-copied-into-state
  fails: new-items
  edits:
    - find: '{ items }: Props) {'
      replace: 'props: Props) { const [items] = useState(props.items);'

- name: reads-past-the-end
  fails: new-items
  base: list-is-the-box
  edits:
    - find: i < items.length
      replace: i < 10000

- name: position-in-the-slice
  fails: announces
  edits:
    - find: '{index + 1}'
      replace: '{offset + 1}'

- name: size-of-the-slice
  fails: announces
  edits:
    - find: aria-setsize={items.length}
      replace: aria-setsize={end - start}

- name: listener-added-once
  fails: strict-mode
  base: spacers
  edits:
    - find: "element.addEventListener('scroll', follow, { passive: true });"
      replace: "if (!element.wired) element.addEventListener('scroll', follow); element.wired = true;"

- name: setsize-first-render
  fails: explore

- name: timer-lock
  fails: explore

- name: flex-sizer-shrinks
  fails: full-height

- name: grid-row-gap
  fails: scrolls

- name: new-box-old-position
  fails: explore
  edits:
    - find: '  const start ='
      replace: "  if (items.length === 0) return <p>No items</p>;\n  const start ="
