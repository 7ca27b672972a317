- name: only-the-first-rows
  fails: shows-rows
  edits:
    - find: shown.map(
      replace: shown.slice(0, 5).map(

- name: fixed-currency
  fails: shows-rows
  edits:
    - find: ({ currency })
      replace: "({ currency: 'USD' })"

- name: case-sensitive
  fails: searches
  edits:
    - find: product.name.toLowerCase()
      replace: product.name

- name: starts-with
  fails: searches
  edits:
    - find: .includes(query
      replace: .startsWith(query

- name: stale-stars
  fails: stars
  edits:
    - find: setStarred((ids) => (
      replace: setStarred((_, ids = starred) => (

- name: counts-shown-stars
  fails: stars
  edits:
    - find: '{starred.length}'
      replace: '{shown.filter(({ id }) => starred.includes(id)).length}'

- name: inline-format
  fails: typing-is-cheap
  edits:
    - find: format={format}
      replace: format={{ currency }}

- name: index-keys
  fails: typing-is-cheap
  edits:
    - find: key={product.id}
      replace: key={shown.indexOf(product)}

- name: handler-follows-stars
  fails: starring-is-cheap
  edits:
    - find: '}, []);'
      replace: '}, [starred]);'

- name: stale-currency
  fails: follows-props
  edits:
    - find: '[currency]'
      replace: '[]'

- name: compares-ids-only
  fails: follows-props
  base: own-comparison
  edits:
    - find: old.product === next.product
      replace: old.product.id === next.product.id

- name: memoised-copies
  fails: parent-is-cheap
  edits:
    - find: products.filter(
      replace: useMemo(() => products.map((product) => ({ ...product })), [products]).filter(

- name: keyed-by-place-in-products
  fails: parent-is-cheap
  edits:
    - find: key={product.id}
      replace: key={products.indexOf(product)}

- name: updater-mutates
  fails: strict-mode
  base: memo-wrapper
  edits:
    - find: '({ ...old, [id]: !old[id] })'
      replace: '{ old[id] = !old[id]; return { ...old }; }'

- name: onstar-deps-length
  fails: explore

- name: signature-id-price
  fails: explore
