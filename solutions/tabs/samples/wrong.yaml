- name: ignores-default
  fails: shows-default
  edits:
    - find: 'useState(defaultValue)'
      replace: "useState('')"

- name: unnamed-list
  fails: shows-default
  edits:
    - find: 'aria-label={label}'
      replace: ''

- name: second-press-deselects
  fails: selects
  edits:
    - find: 'tabs.select(value)'
      replace: "tabs.select(tabs.selected === value ? '' : value)"

- name: direct-children-only
  fails: selects
  edits:
    - find: "onKeyDown={move}>\n      {children}"
      replace: 'onKeyDown={move}>{children.filter((child) => child.type === Tab)}'

- name: unlabelled-panel
  fails: ties
  edits:
    - find: 'aria-labelledby={tabId}'
      replace: ''

- name: focus-stays-behind
  fails: arrows
  edits:
    - find: 'tab.focus();'
      replace: ''

- name: focus-only
  fails: arrows
  edits:
    - find: 'tab.click();'
      replace: ''

- name: every-tab-a-stop
  fails: one-tab-stop
  edits:
    - find: 'tabIndex={isSelected ? 0 : -1}'
      replace: ''

- name: takes-the-focus
  fails: one-tab-stop
  edits:
    - find: 'onClick={select}'
      replace: 'onClick={select} autoFocus={isSelected}'

- name: stuck-at-disabled
  fails: disabled
  edits:
    - find: ':enabled'
      replace: ''

- name: shared-ids
  fails: nested
  edits:
    - find: 'useId();'
      replace: "'tabs';"

- name: whole-page-query
  fails: nested
  edits:
    - find: 'event.currentTarget.querySelectorAll'
      replace: 'document.querySelectorAll'

- name: registers-once
  fails: strict-mode
  base: registry
  edits:
    - find: 'if (disabled) return;'
      replace: 'if (disabled || ref.current.seen) return; ref.current.seen = true;'

- name: order-of-mounting
  fails: explore
  base: registry
  edits:
    - find: '.sort(([, a], [, b]) => (a.compareDocumentPosition(b) & 4 ? -1 : 1))'
      replace: ''

- name: focuses-on-second-mount
  fails: strict-mode
  edits:
    - find: 'useContext, useId,'
      replace: 'useContext, useEffect, useId, useRef,'
    - find: '  const { isSelected, select, tabId, panelId } = useTab(value);'
      replace: "  const { isSelected, select, tabId, panelId } = useTab(value);\n  const hasRun = useRef(false);\n  useEffect(() => {\n    if (hasRun.current && isSelected) document.getElementById(tabId)!.focus();\n    hasRun.current = true;\n  }, [isSelected, tabId]);"

- name: false-left-out
  fails: shows-default
  edits:
    - find: 'aria-selected={isSelected}'
      replace: 'aria-selected={isSelected || undefined}'

- name: never-switches
  fails: switches
  edits:
    - find: 'onClick={select}'
      replace: ''
