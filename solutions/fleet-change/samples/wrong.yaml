- name: never-saves
  fails: starts
  edits:
    - file: src/devices/list/useBulkMaintenance.ts
      find: 'await updateDevice(id, { maintenance });'
      replace: ''

- name: flips-each
  fails: ends
  edits:
    - file: src/devices/list/useBulkMaintenance.ts
      find: 'await updateDevice(id, { maintenance });'
      replace: 'await updateDevice(id, { maintenance: !before });'

- name: this-page-only
  fails: other-pages
  edits:
    - file: src/devices/list/SelectionBar.tsx
      find: 'const { start, stop, progress } = useBulkMaintenance(selection);'
      replace: "const shown = [...selection.ids].filter((id) => document.querySelector(`a[href$=\"/${id}\"]`));\n  const { start, stop, progress } = useBulkMaintenance({ ...selection, ids: new Set(shown) });"

- name: waits-for-server
  fails: at-once
  edits:
    - file: src/devices/list/useBulkMaintenance.ts
      find: 'patchCachedDevice(queryClient, id, { maintenance });'
      replace: ''

- name: no-cancel
  fails: no-flip-back
  edits:
    - file: src/devices/list/useBulkMaintenance.ts
      find: 'await queryClient.cancelQueries({ queryKey: deviceKeys.all });'
      replace: ''

- name: refetches-after-each
  fails: no-flip-back
  edits:
    - file: src/devices/list/useBulkMaintenance.ts
      find: 'selection.set([id], false);'
      replace: "selection.set([id], false);\n      void queryClient.invalidateQueries({ queryKey: deviceKeys.all });"

- name: no-rollback
  fails: one-fails
  edits:
    - file: src/devices/list/useBulkMaintenance.ts
      find: 'patchCachedDevice(queryClient, id, { maintenance: before });'
      replace: ''

- name: rolls-to-opposite
  fails: back-as-it-was
  edits:
    - file: src/devices/list/useBulkMaintenance.ts
      find: '{ maintenance: before }'
      replace: '{ maintenance: !maintenance }'

- name: always-reports
  fails: counts-failures
  edits:
    - file: src/devices/list/useBulkMaintenance.ts
      find: 'failures > 0'
      replace: 'true'

- name: unticks-failed
  fails: failed-stay-selected
  edits:
    - file: src/devices/list/useBulkMaintenance.ts
      find: 'throw error;'
      replace: "selection.set([id], false);\n      throw error;"

- name: clears-at-end
  fails: selected-meanwhile
  edits:
    - file: src/devices/list/useBulkMaintenance.ts
      find: 'if (failures > 0) notify'
      replace: "if (failures === 0) selection.clear();\n      else notify"

- name: only-looks-disabled
  fails: one-at-a-time
  edits:
    - file: src/devices/list/SelectionBar.tsx
      find: 'disabled={progress !== undefined} onClick={() => start(false)}'
      replace: 'aria-disabled={!!progress} onClick={() => start(false)}'

- name: clear-does-nothing
  fails: list-works
  edits:
    - file: src/devices/list/SelectionBar.tsx
      find: 'onClick={selection.clear}'
      replace: 'onClick={stop}'

- name: first-stage-only
  fails: three-at-a-time
  edits:
    - file: src/devices/list/useBulkMaintenance.ts
      find: 'length: MOST_AT_ONCE'
      replace: 'length: ids.length'

- name: batches
  fails: next-at-once
  edits:
    - file: src/devices/list/useBulkMaintenance.ts
      find: 'await Promise.all(Array.from({ length: MOST_AT_ONCE }, takeTurns));'
      replace: "while (waiting.current.length > 0) {\n        const batch = waiting.current.splice(0, MOST_AT_ONCE).map((id) => change(id, maintenance).catch(() => failures++));\n        await Promise.all(batch.map((one) => one.then(() => setDone((count) => count + 1))));\n      }"

- name: all-flip-at-start
  fails: flips-in-turn
  edits:
    - file: src/devices/list/useBulkMaintenance.ts
      find: '      await Promise.all(Array'
      replace: "      for (const id of ids) patchCachedDevice(queryClient, id, { maintenance });\n      await Promise.all(Array"

- name: stale-count
  fails: progress
  edits:
    - file: src/devices/list/useBulkMaintenance.ts
      find: 'setDone((count) => count + 1)'
      replace: 'setDone(done + 1)'

- name: stop-does-nothing
  fails: stops
  edits:
    - file: src/devices/list/useBulkMaintenance.ts
      find: '(waiting.current = [])'
      replace: 'waiting.current'

- name: count-carries-over
  fails: after-stop
  edits:
    - file: src/devices/list/useBulkMaintenance.ts
      find: 'setDone(0);'
      replace: ''

- name: bar-goes-with-selection
  fails: progress-after-clear
  edits:
    - file: src/devices/list/SelectionBar.tsx
      find: ' && !progress'
      replace: ''
