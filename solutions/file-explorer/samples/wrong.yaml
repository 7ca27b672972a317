- name: files-are-expandable
  fails: shows-tree
  edits:
    - find: 'aria-expanded={isOpen}'
      replace: 'aria-expanded={Boolean(isOpen)}'

- name: no-groups
  fails: opens
  edits:
    - find: 'role="group"'
      replace: ''

- name: click-bubbles
  fails: opens
  base: inline-rename
  edits:
    - find: "e.stopPropagation();\n        select(node.id);"
      replace: 'select(node.id);'

- name: closing-forgets
  fails: opens
  edits:
    - find: 'ids.filter((one) => one !== id)'
      replace: 'ids.filter((one) => one < id)'

- name: every-item-a-stop
  fails: keys
  edits:
    - find: '? 0 : -1'
      replace: '? 0 : 0'

- name: right-leaves-an-empty-folder
  fails: keys
  edits:
    - find: 'goTo(node.children![0])'
      replace: 'goTo(rows[at + 1]?.node)'

- name: beside-a-file-goes-to-the-top
  fails: adds
  edits:
    - find: ': selected?.parent'
      replace: ': undefined'

- name: id-is-taken
  fails: adds
  edits:
    - find: 'crypto.randomUUID()'
      replace: 'String(rows.length + 1)'

- name: folder-stays-closed
  fails: adds
  edits:
    - find: 'setOpen(folder, true);'
      replace: ''

- name: rename-drops-children
  fails: renames
  edits:
    - find: '{ ...selected.node, name }'
      replace: '{ id: selected.node.id, name }'

- name: deletes-by-name
  fails: deletes
  base: class-table
  edits:
    - find: 'row.id !== id'
      replace: 'row.name !== byId[id].name'

- name: top-level-only
  fails: deletes
  edits:
    - find: 'replace(nodes, selected!.node.id)'
      replace: 'nodes.filter((node) => node !== selected.node)'

- name: not-trimmed
  fails: checks-names
  edits:
    - find: '.trim()'
      replace: ''

- name: blank-is-a-name
  fails: checks-names
  edits:
    - find: "if (name === '') return;"
      replace: ''

- name: shallow-copy
  fails: leaves-props
  base: inline-rename
  edits:
    - find: 'structuredClone(nodes)'
      replace: '[...nodes]'

- name: keeps-its-own-tree
  fails: leaves-props
  edits:
    - find: 'App({ nodes, onChange }: Props) {'
      replace: 'App(props: Props) { const [nodes, setNodes] = useState(props.nodes); const onChange = (next) => { setNodes(next); props.onChange(next); };'

- name: tells-in-an-updater
  fails: strict-mode
  edits:
    - find: 'onChange([...nodes, node])'
      replace: 'setOpenIds((ids) => (onChange([...nodes, node]), ids))'

- name: no-stop-after-deleting
  fails: explore
  base: inline-rename
  edits:
    - find: 'exists ? current : nodes[0]?.id'
      replace: 'current ?? nodes[0]?.id'

- name: id-from-the-count
  fails: explore

- name: tab-stop-on-a-lost-item
  fails: explore
  edits:
    - find: 'node === tabStop!.node ? 0'
      replace: 'node.id === (selectedId ?? nodes[0]!.id) ? 0'
    - find: 'onClick={() => onChange(replace(nodes, selected!.node.id))}'
      replace: 'onClick={() => (onChange(replace(nodes, selected!.node.id)), setSelectedId(undefined))}'

- name: aria-disabled-only
  fails: explore
  edits:
    - find: 'disabled={!selected} onClick={() => onChange'
      replace: 'aria-disabled={!selected} onClick={() => onChange'

- name: crashes-when-empty
  fails: explore
  edits:
    - find: 'selected ?? rows[0];'
      replace: 'selected ?? { node: rows[0]!.node };'

- name: never-opens
  fails: unfolds
  edits:
    - find: 'setOpen(node, !isOpen);'
      replace: ''
