- name: sample-item
  fails: starts-empty
  edits:
    - find: useState<Item[]>([])
      replace: "useState<Item[]>([{ id: 'a', text: 'Milk', ticked: false }])"

- name: button-named-save
  fails: starts-empty
  edits:
    - find: '>Add<'
      replace: '>Save<'

- name: second-box
  fails: has-controls
  edits:
    - find: </form>
      replace: </form><input placeholder="Note" />

- name: replaces-the-list
  fails: adds
  edits:
    - find: '[...items, {'
      replace: '[{'

- name: page-reloads
  fails: adds
  edits:
    - find: event.preventDefault();
      replace: ''

- name: box-not-cleared
  fails: clears-box
  edits:
    - find: setDraft('');
      replace: ''

- name: uncontrolled-box
  fails: clears-box
  edits:
    - find: value={draft}
      replace: ''

- name: no-enter
  fails: enter-adds
  base: class-newest-first
  edits:
    - find: event.key === 'Enter'
      replace: event.key === 'Return'

- name: text-as-html
  fails: keeps-text
  base: class-newest-first
  edits:
    - find: '</s> : item.text}'
      replace: '</s> : <span dangerouslySetInnerHTML={{ __html: item.text }} />}'

- name: refuses-short-text
  fails: keeps-text
  edits:
    - find: text === ''
      replace: text.length < 2

- name: spaces-count
  fails: ignores-blank
  edits:
    - find: draft.trim()
      replace: draft

- name: enter-skips-the-guard
  fails: ignores-blank
  base: class-newest-first
  edits:
    - find: if (/\S/.test(text))
      replace: ''

- name: no-checkbox
  fails: ticks
  edits:
    - find: <input type="checkbox" checked={item.ticked} onChange={() => toggle(item.id)} />
      replace: ''

- name: never-unticks
  fails: ticks
  edits:
    - find: 'ticked: !item.ticked'
      replace: 'ticked: true'

- name: one-tick-at-a-time
  fails: ticks
  edits:
    - find: '} : item))'
      replace: '} : { ...item, ticked: false }))'

- name: ticked-items-vanish
  fails: ticks
  edits:
    - find: <li key={item.id}>
      replace: <li key={item.id} hidden={item.ticked}>

- name: adding-clears-ticks
  fails: ticks
  edits:
    - find: '[...items, {'
      replace: '[...items.map((item) => ({ ...item, ticked: false })), {'

- name: labels-share-an-id
  fails: ticks
  base: hidden-checkbox
  edits:
    - file: Row.jsx
      find: const id = useId()
      replace: const id = 'tick'

- name: deletes-the-last
  fails: deletes
  edits:
    - find: items.filter((item) => item.id !== id)
      replace: items.slice(0, -1)

- name: keeps-the-last-item
  fails: deletes
  edits:
    - find: setItems(items.filter((item) => item.id !== id))
      replace: if (items.length > 1) setItems(items.filter((item) => item.id !== id))

- name: index-keys-uncontrolled
  fails: delete-keeps-ticks
  edits:
    - find: '{items.map((item) => ('
      replace: '{items.map((item, index) => ('
    - find: key={item.id}
      replace: key={index}
    - find: checked={item.ticked}
      replace: ''

- name: ticks-left-behind
  fails: delete-keeps-ticks
  base: clickable-rows
  edits:
    - find: ticks.toSpliced(index, 1)
      replace: ticks.slice(0, -1)

- name: length-as-id
  fails: ticks-after-delete
  edits:
    - find: crypto.randomUUID()
      replace: String(items.length)

- name: length-as-id-on-delete
  fails: delete-keeps-ticks
  edits:
    - find: crypto.randomUUID()
      replace: String(items.length + 1)

- name: refuses-duplicates
  fails: duplicates
  edits:
    - find: text === ''
      replace: text === '' || items.some((item) => item.text === text)

- name: deletes-by-text
  fails: duplicates
  edits:
    - find: item.id !== id
      replace: item.text !== id
    - find: remove(item.id)
      replace: remove(item.text)

- name: deletes-first-with-that-text
  fails: duplicates
  edits:
    - find: remove(item.id)
      replace: remove(items.find((other) => other.text === item.text).id)

- name: ticks-by-text
  fails: duplicates
  edits:
    - find: item.id === id
      replace: item.text === id
    - find: toggle(item.id)
      replace: toggle(item.text)

- name: counts-every-item
  fails: counts-left
  edits:
    - find: '{left} left'
      replace: '{items.length} left'

- name: no-zero
  fails: counts-left
  edits:
    - find: '{left} left'
      replace: "{left === 0 && items.length > 0 ? 'All done' : `${left} left`}"

- name: stored-count-drifts
  fails: count-keeps-up
  edits:
    - find: const left = items.filter((item) => !item.ticked).length;
      replace: const [left, setLeft] = useState(0);
    - find: setDraft('');
      replace: setDraft(''); setLeft(left + 1);
    - find: onChange={() => toggle(item.id)}
      replace: 'onChange={() => { toggle(item.id); setLeft(left + (item.ticked ? 1 : -1)); }}'
    - find: onClick={() => remove(item.id)}
      replace: onClick={() => { remove(item.id); setLeft(left - 1); }}

- name: updater-mutates
  fails: strict-mode
  edits:
    - find: 'setItems(items.map((item) => (item.id === id ? { ...item, ticked: !item.ticked } : item)));'
      replace: setItems((old) => old.map((item) => { if (item.id === id) item.ticked = !item.ticked; return item; }));

- name: count-subtracted-backwards
  fails: counts-left
  edits:
    - find: items.filter((item) => !item.ticked).length
      replace: items.filter((item) => item.ticked).length - items.length

- name: delayed-delete-loses-tick
  fails: explore

- name: label-fixed-id
  fails: explore

- name: box-loses-the-focus
  fails: enter-adds
  edits:
    - find: '<input value={draft}'
      replace: '<input key={draft} value={draft}'

- name: reset-hides-change
  fails: ignores-blank
