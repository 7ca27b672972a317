- name: no-index
  fails: rows
  edits:
    - find: 'renderItem(item, index)}'
      replace: 'renderItem(item, 0)}'

- name: silent-when-empty
  fails: rows
  edits:
    - find: '<p>No items</p>'
      replace: 'null'

- name: index-as-key
  fails: keys-by-name
  edits:
    - find: 'key={keyOf(item)}'
      replace: 'key={index}'

- name: whole-item-as-key
  fails: keys-by-name
  edits:
    - find: 'String(item[itemKey])'
      replace: 'JSON.stringify(item)'

- name: always-id
  fails: keys-by-name
  edits:
    - find: 'String(item[itemKey])'
      replace: 'item.id'

- name: function-not-called
  fails: keys-by-function
  edits:
    - find: 'itemKey(item)'
      replace: 'undefined'

- name: any
  fails: generic
  edits:
    - find: '}: ListProps<Item>)'
      replace: '}: ListProps<any>)'

- name: any-in-callback
  fails: generic
  edits:
    - find: '(item: Item, index: number)'
      replace: '(item: any, index: number)'

- name: mutable-array
  fails: infers-item
  edits:
    - find: 'readonly Item[]'
      replace: 'Item[]'

- name: renders-anything
  fails: infers-item
  edits:
    - find: '=> ReactNode'
      replace: '=> any'

- name: any-string
  fails: key-type
  edits:
    - find: 'itemKey: KeyName<Item>'
      replace: 'itemKey: string'

- name: any-result
  fails: key-type
  edits:
    - find: '(item: Item) => Key'
      replace: '(item: Item) => unknown'

- name: every-name
  fails: key-values
  edits:
    - find: 'itemKey: KeyName<Item>'
      replace: 'itemKey: keyof Item'

- name: optional-names
  fails: key-values
  edits:
    - find: 'Item[Name] extends'
      replace: 'NonNullable<Item[Name]> extends'

- name: silenced
  fails: compiles
  edits:
    - find: 'import type'
      replace: "// @ts-nocheck\nimport type"
    - find: 'String(item[itemKey])'
      replace: 'item[itemKey]'

- name: remade-when-length-changes
  fails: explore
  edits:
    - find: '<ul>'
      replace: '<ul key={items.length}>'

- name: rows-kept-until-items-change
  fails: explore
  edits:
    - find: 'import type { ReactNode }'
      replace: 'import { type ReactNode, useMemo }'
    - find: 'if (items.length === 0)'
      replace: 'const rows = useMemo(() => items.map(renderItem), [items]); if (items.length === 0)'
    - find: '{renderItem(item, index)}'
      replace: '{rows[index]}'
