- name: zero-vanishes
  fails: shows-rows
  edits:
    - find: ': row[key]}'
      replace: ": row[key] || ''}"

- name: headers-one-cell-off
  fails: shows-rows
  edits:
    - find: <th>Select</th>
      replace: ''

- name: sorted-from-the-start
  fails: shows-rows
  edits:
    - find: useState<Sort>()
      replace: "useState<Sort>({ key: columns[0].key, direction: 'ascending' })"

- name: render-ignored
  fails: render-prop
  edits:
    - find: 'render ? render(row) : row[key]'
      replace: row[key]

- name: render-gets-the-value
  fails: render-prop
  edits:
    - find: render(row)
      replace: render(row[key])

- name: value-shown-as-well
  fails: render-prop
  edits:
    - find: '{render ? render(row) : row[key]}'
      replace: '{row[key]} {render?.(row)}'

- name: never-descends
  fails: sorts
  edits:
    - find: "again ? 'descending' : 'ascending'"
      replace: "'ascending'"

- name: direction-carries-over
  fails: sorts
  edits:
    - find: sort?.key === key && sort.direction
      replace: sort?.direction

- name: numbers-as-text
  fails: compares
  edits:
    - find: typeof a === 'number'
      replace: 'false'

- name: capitals-first
  fails: compares
  base: class-component
  edits:
    - find: value.toLowerCase()
      replace: value

- name: descending-by-reversing
  fails: ties
  edits:
    - find: sortRows(rows, sort)
      replace: >-
        sortRows(rows, { ...sort, direction: 'ascending' })[sort.direction === 'ascending' ? 'slice' : 'reverse']()

- name: every-header-sorted
  fails: aria-sort
  edits:
    - find: 'sort?.key === key ? sort.direction : undefined'
      replace: sort?.direction

- name: abbreviated-direction
  fails: aria-sort
  edits:
    - find: '? sort.direction :'
      replace: "? sort.direction.replace('ending', '') :"

- name: reports-one-behind
  fails: selects
  edits:
    - find: onSelectionChange(next)
      replace: onSelectionChange(ticked)

- name: one-at-a-time
  fails: selects
  edits:
    - find: ': ticked.includes(each)'
      replace: ': false'

- name: cannot-untick
  fails: selects
  edits:
    - find: event.target.checked
      replace: 'true'

- name: ticks-by-position
  fails: ticks-follow
  base: uncontrolled-form
  edits:
    - find: key={row.id}
      replace: key={index}

- name: sorting-clears-ticks
  fails: ticks-follow
  edits:
    - find: const again
      replace: setTicked([]); const again

- name: index-keys
  fails: cells-follow
  edits:
    - find: shown.map((row)
      replace: shown.map((row, index)
    - find: key={row.id}
      replace: key={index}

- name: rows-copied-into-state
  fails: new-rows
  edits:
    - find: '{ rows, columns, onSelectionChange }: Props) {'
      replace: '{ rows: given, columns, onSelectionChange }: Props) { const [rows] = useState(given);'

- name: stale-memo
  fails: new-rows
  base: select-all
  edits:
    - find: '[rows, by, sign]'
      replace: '[by, sign]'

- name: reports-rows-that-have-gone
  fails: new-rows
  base: select-all
  edits:
    - find: .filter((id) => rows.some((row) => row.id === id))
      replace: ''

- name: sorts-in-place
  fails: props-untouched
  edits:
    - find: toSorted
      replace: sort

- name: marks-the-row-object
  fails: props-untouched
  edits:
    - find: setTicked(next);
      replace: setTicked(next); rows.find((row) => row.id === id).selected = on;

- name: impure-updater
  fails: strict-mode
  base: select-all
  edits:
    - find: setChosen(next);
      replace: setChosen((old) => { if (!old.delete(id)) old.add(id); return new Set(old); });

- name: value-when-render-gives-null
  fails: render-prop
  edits:
    - find: 'render ? render(row) : row[key]'
      replace: 'render?.(row) ?? row[key]'

- name: type-from-the-first-row
  fails: new-rows
  edits:
    - find: 'return rows.toSorted('
      replace: "const numeric = typeof rows[0][key] === 'number'; return rows.toSorted("
    - find: "typeof a === 'number'"
      replace: numeric

- name: codepoint-tiebreak
  fails: explore

- name: body-keyed-by-direction
  fails: cells-follow
  edits:
    - find: '<tbody>'
      replace: "<tbody key={String(sort?.direction === 'descending')}>"

- name: empty-text-sorts-nowhere
  fails: explore
  edits:
    - find: "typeof a === 'number'"
      replace: "a === '' || b === '' ? 0 : typeof a === 'number'"

- name: no-rows
  fails: has-rows
  edits:
    - find: 'shown.map('
      replace: 'shown.slice(0, 0).map('

- name: never-sorts
  fails: sorts-once
  edits:
    - find: 'sort ? sortRows(rows, sort) : rows'
      replace: 'rows'
