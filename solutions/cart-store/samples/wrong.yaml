- name: card-reads-without-subscribing
  fails: adds
  base: persisted
  edits:
    - file: components.tsx
      find: "useCart((state) => state.quantities[product.id] ?? 0);\n  return (\n    <section>"
      replace: 'useCart.getState().quantities[product.id] ?? 0; return (<section>'

- name: adding-again-does-nothing
  fails: adds-again
  base: stored-totals
  edits:
    - find: get().increase(product.id);
      replace: return;

- name: found-by-name
  fails: told-apart-by-id
  base: stored-totals
  edits:
    - find: item.id === product.id
      replace: item.name === product.name

- name: a-line-for-each-unit
  fails: adds-again
  base: list-of-units
  edits:
    - find: '[...new Map(units.map((unit) => [unit.id, unit])).values()]'
      replace: units

- name: map-changed-in-place
  fails: lists-lines
  base: vanilla-map
  edits:
    - find: new Map(store.getState().cart)
      replace: store.getState().cart
    - find: const { cart } = useStore(store);
      replace: const cart = useStore(store, (state) => state.cart);

- name: decreases-every-line
  fails: changes-quantity
  base: stored-totals
  edits:
    - find: bump(get().items, id, -1)
      replace: 'get().items.map((item) => ({ ...item, qty: item.qty - 1 }))'

- name: line-stays-at-zero
  fails: decreases-to-nothing
  edits:
    - find: line.quantity > 0
      replace: line.quantity >= 0

- name: remove-takes-one
  fails: removes
  edits:
    - find: change(product, -quantity)
      replace: change(product, -1)

- name: counts-lines
  fails: totals
  edits:
    - find: 'Items: {items}'
      replace: 'Items: {lines.length}'

- name: no-trailing-zero
  fails: totals
  edits:
    - find: (cents / 100).toFixed(2)
      replace: cents / 100

- name: remove-forgets-the-totals
  fails: totals-stay-current
  base: stored-totals
  edits:
    - find: withTotals(get().items.filter((item) => item.id !== id))
      replace: '{ items: get().items.filter((item) => item.id !== id) }'

- name: action-taken-from-the-whole-store
  fails: add-renders-one-card
  edits:
    - find: const change = useCart((state) => state.change);
      replace: const { change } = useCart();

- name: every-line-copied
  fails: add-renders-one-card
  base: stored-totals
  edits:
    - find: 'qty: item.qty + by } : item'
      replace: 'qty: item.qty + by } : { ...item }'

- name: decrease-copies-every-line
  fails: cart-renders-one-card
  base: stored-totals
  edits:
    - find: bump(get().items, id, -1)
      replace: structuredClone(bump(get().items, id, -1))

- name: hand-made-store
  fails: zustand-holds-it
  base: vanilla-map
  edits:
    - find: import { createStore, useStore } from 'zustand';
      replace: |
        import { create, useStore } from 'zustand';
        const useUnused = create(() => ({ cart: [] }));
        function createStore(start) {
          let state = start();
          const listeners = new Set();
          return {
            getState: () => state,
            setState(next) { state = next; listeners.forEach((listener) => listener()); },
            subscribe(listener) { listeners.add(listener); return () => listeners.delete(listener); },
          };
        }

- name: card-copies-the-quantity
  fails: outlives-components
  base: list-of-units
  edits:
    - find: 'quantity: count(useUnits.getState().units, this.props.product) }'
      replace: 'quantity: 0 }'

- name: no-summary-in-app
  fails: whole-page
  edits:
    - find: <CartSummary />
      replace: ''

- name: adds-inside-an-updater
  fails: strict-mode
  edits:
    - find: import { create } from 'zustand';
      replace: import { useState } from 'react'; import { create } from 'zustand';
    - find: const { lines, change } = useCart();
      replace: |
        const { lines, change: apply } = useCart();
        const [, setEdits] = useState(0);
        const change = (product, by) => setEdits((edits) => { apply(product, by); return edits + 1; });

- name: lines-merged-by-name
  fails: lines-told-apart-by-id
  edits:
    - find: '{lines.map(({ product, quantity }) => ('
      replace: '{[...new Map(lines.map((line) => [line.product.name, line])).values()].map(({ product, quantity }) => ('

- name: removes-by-name
  fails: lines-told-apart-by-id
  edits:
    - find: 'onClick={() => change(product, -quantity)}'
      replace: 'onClick={() => useCart.setState({ lines: lines.filter((line) => line.product.name !== product.name) })}'

- name: app-cleans-up
  fails: explore

- name: key-by-price
  fails: explore

- name: free-cart-counts-as-empty
  fails: explore
  edits:
    - find: 'Items: {items}'
      replace: 'Items: {cents ? items : 0}'
