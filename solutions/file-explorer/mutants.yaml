- reason: No node has that id.
  mutants:
    - App.tsx | const [openIds, setOpenIds] = useState<string[]>(«[]»); → ["Stryker was here"]

- reason: The box goes when the focus leaves it, so the selection cannot change while it is there.
  mutants:
    - App.tsx | else if («selected») onChange(replace(nodes, selected.node.id, { ...selected.node, name })); → true
    - "App.tsx | defaultValue={task === 'rename' ? «selected?.node».name : ''} → selected.node"
