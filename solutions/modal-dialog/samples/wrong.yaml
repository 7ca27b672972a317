- name: unnamed
  fails: opens
  edits:
    - find: 'aria-labelledby={titleId}'
      replace: ''

- name: page-stays-inert
  fails: opens
  base: inert-page
  edits:
    - find: 'one.inert = false'
      replace: 'void one'

- name: not-modal
  fails: is-modal
  edits:
    - find: 'dialog.showModal()'
      replace: 'dialog.show()'

- name: no-portal
  fails: is-modal
  base: portal-trap
  edits:
    - find: 'createPortal(<Panel {...props} />, document.body)'
      replace: '<Panel {...props} />'

- name: no-aria-modal
  fails: is-modal
  base: portal-trap
  edits:
    - find: 'aria-modal="true"'
      replace: ''

- name: focus-stays-outside
  fails: takes-focus
  base: portal-trap
  edits:
    - find: 'box.current!.focus();'
      replace: ''

- name: forwards-only
  fails: keeps-focus
  base: portal-trap
  edits:
    - find: 'if (e.shiftKey) all.reverse();'
      replace: 'if (e.shiftKey) return;'

- name: counts-disabled
  fails: keeps-focus
  base: portal-trap
  edits:
    - find: ':enabled'
      replace: ''

- name: forgets-selects
  fails: keeps-focus
  base: portal-trap
  edits:
    - find: 'input, select'
      replace: 'input'

- name: no-escape
  fails: asks-to-close
  base: portal-trap
  edits:
    - find: "if (e.key === 'Escape') onClose();"
      replace: ''

- name: any-press-closes
  fails: asks-to-close
  base: portal-trap
  edits:
    - find: 'e.target === e.currentTarget &&'
      replace: ''

- name: listener-stays
  fails: asks-to-close
  base: inert-page
  edits:
    - find: "window.removeEventListener('keydown', this.onKey);"
      replace: ''

- name: focus-is-dropped
  fails: returns-focus
  base: portal-trap
  edits:
    - find: 'return () => opener.focus();'
      replace: ''

- name: closes-itself
  fails: parent-decides
  edits:
    - find: ' onClose={reopen}'
      replace: ''
    - find: 'event.preventDefault();'
      replace: ''

- name: reopens-on-render
  fails: parent-decides
  edits:
    - find: '[open]'
      replace: '[open, onClose]'

- name: stale-on-close
  fails: parent-decides
  base: inert-page
  edits:
    - find: 'this.props.onClose();'
      replace: 'this.first.onClose(); first = this.props;'

- name: opener-noted-twice
  fails: strict-mode
  base: portal-trap
  edits:
    - find: 'const [opener] = useState(() => document.activeElement as HTMLElement);'
      replace: ''
    - find: '[opener]);'
      replace: '[]);'
    - find: 'box.current!.focus();'
      replace: 'const opener = document.activeElement as HTMLElement; box.current!.focus();'
    - find: 'return () => opener.focus();'
      replace: 'return () => void setTimeout(() => opener.focus());'

- name: opener-noted-on-render
  fails: explore
  base: portal-trap
  edits:
    - find: 'const [opener] = useState(() => document.activeElement as HTMLElement);'
      replace: ''
    - find: 'return () => opener.focus();'
      replace: 'return () => opener.current.focus();'
    - find: 'const box ='
      replace: 'const opener = useRef(null); opener.current = document.activeElement; const box ='

- name: ends-found-per-children
  fails: explore

- name: backdrop-by-position
  fails: asks-to-close
  edits:
    - find: 'onCancel={askToClose}'
      replace: 'onCancel={askToClose} onClick={(event) => event.detail === 0 && event.clientX === 0 && onClose()}'

- name: second-escape-closes
  fails: explore
  edits:
    - find: ' onClose={reopen}'
      replace: ''

- name: opener-noted-after-autofocus
  fails: explore
  base: portal-trap
  edits:
    - find: 'const [opener] = useState(() => document.activeElement as HTMLElement);'
      replace: ''
    - find: '[opener]);'
      replace: '[]);'
    - find: 'box.current!.focus();'
      replace: 'const opener = document.activeElement as HTMLElement; box.current!.focus();'

- name: escape-heard-only-inside
  fails: explore
  base: portal-trap
  edits:
    - find: "if (e.key === 'Escape') onClose();"
      replace: "if (e.key === 'Escape' && box.current!.contains(e.target as Node)) onClose();"

- name: children-left-out
  fails: appears
  edits:
    - find: '{children}'
      replace: ''
