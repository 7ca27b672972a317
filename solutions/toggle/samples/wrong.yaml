- name: two-buttons
  fails: one-button
  edits:
    - find: '{shown && <p>'
      replace: '<button onClick={() => setShown(false)}>Close</button>{shown && <p>'

- name: one-way
  fails: flips
  edits:
    - find: setShown(!shown)
      replace: setShown(true)

- name: fixed-text
  fails: flips
  edits:
    - find: <p>{text}</p>
      replace: <p>Hello, world</p>

- name: only-faded
  fails: flips
  base: css-module
  edits:
    - file: Toggle.module.css
      find: 'display: none'
      replace: 'opacity: 0'

- name: mouse-only
  fails: keyboard
  base: div-button
  edits:
    - find: ' onKeyDown={onKeyDown}'
      replace: ''

- name: no-space
  fails: keyboard
  base: div-button
  edits:
    - find: " || event.key === ' '"
      replace: ''

- name: out-of-tab-order
  fails: keyboard
  edits:
    - find: type="button"
      replace: type="button" tabIndex={-1}

- name: prop-copied-into-state
  fails: new-text
  edits:
    - find: useState(false);
      replace: useState(false); const [copy] = useState(text);
    - find: <p>{text}</p>
      replace: <p>{copy}</p>

- name: module-variable
  fails: independent
  edits:
    - find: interface Props
      replace: let open = false; interface Props
    - find: setShown(!shown)
      replace: setShown((open = !open))

- name: impure-updater
  fails: strict-mode
  edits:
    - find: const [shown, setShown] = useState(false);
      replace: 'const [state, setState] = useState({ on: false }); const shown = state.on;'
    - find: setShown(!shown)
      replace: setState((old) => { old.on = !old.on; return { ...old }; })

- name: enter-flips-twice
  fails: keyboard
  edits:
    - find: onClick=
      replace: onKeyDown={(event) => event.key === 'Enter' && setShown(!shown)} onClick=

- name: focused-but-out-of-tab-order
  fails: keyboard
  edits:
    - find: type="button"
      replace: autoFocus tabIndex={-1}

- name: misses-text-while-hidden
  fails: new-text
  edits:
    - find: '{ text }: Props) {'
      replace: '{ text: given }: Props) {'
    - find: useState(false);
      replace: |
        useState(false);
        const [text, setText] = useState(given);
        const [last, setLast] = useState(given);
        if (given !== last) { setLast(given); if (shown) setText(given); }

- name: state-stored-by-text
  fails: independent
  edits:
    - find: import { useState } from 'react';
      replace: import { create } from 'zustand'; const useHidden = create(() => ({}));
    - find: const [shown, setShown] = useState(false);
      replace: |
        const shown = !useHidden((hidden) => hidden[text]);
        const setShown = (next) => useHidden.setState({ [text]: !next });

- name: cooldown
  fails: explore

- name: details-name-ref
  fails: independent

- name: drops-a-double-click
  fails: explore
  edits:
    - find: 'onClick={() => setShown(!shown)}'
      replace: 'onClick={(event) => event.detail < 2 && setShown(!shown)}'

- name: loses-the-focus
  fails: keyboard
  edits:
    - find: 'type="button"'
      replace: 'type="button" key={String(shown)}'

- name: empty-text-keeps-the-old
  fails: new-text
  edits:
    - find: 'useState(false);'
      replace: 'useState(false); const [last, setLast] = useState(text); if (text && text !== last) setLast(text);'
    - find: '<p>{text}</p>'
      replace: '<p>{last}</p>'
