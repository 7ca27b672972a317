# Each bug of bugs.yaml is a wrong sample too. These take a feature away, or hide a symptom.
- name: search-on-each-key
  fails: list-works
  edits:
    - file: src/devices/list/SearchBox.tsx
      find: 'search(event.target.value);'
      replace: 'onSearch(event.target.value);'
- name: old-rows-go
  fails: list-works
  edits:
    - file: src/devices/queries.ts
      find: 'placeholderData: keepPreviousData,'
      replace: ''
- name: switch-waits-for-server
  fails: maintenance-works
  edits:
    - file: src/devices/useSetMaintenance.ts
      find: 'patchCachedDevice(queryClient, id, { maintenance });'
      replace: ''
- name: no-polling
  fails: device-works
  edits:
    - file: src/devices/detail/useLiveReadings.ts
      find: 'timer = window.setTimeout(() => void poll(), POLL_MS);'
      replace: ''
- name: no-shortcut
  fails: device-works
  edits:
    - file: src/devices/detail/DeviceOverview.tsx
      find: "useHotkey('e', () => void navigate(editPath));"
      replace: ''
- name: no-tags
  fails: form-works
  edits:
    - file: src/devices/edit/DeviceForm.tsx
      find: '<TagsField tags={values.tags} onChange={(tags) => change({ tags })} />'
      replace: ''
- name: no-order-by-severity
  fails: alerts-work
  edits:
    - file: src/alerts/AlertsPage.tsx
      find: 'bySeverity ? mostSevereFirst(alerts) : alerts'
      replace: 'alerts'
- name: first-page-only-for-status
  fails: nothing-matches
  edits:
    - file: src/devices/list/useListParams.ts
      find: 'page: 1, ...changes'
      replace: "page: 'status' in changes ? 1 : params.page, ...changes"
- name: search-box-keyed-by-text
  fails: search-text-stays
  edits:
    - file: src/devices/list/Filters.tsx
      find: '<SearchBox '
      replace: '<SearchBox key={params.q} '
- name: tag-focused-again
  fails: one-letter-tags
  edits:
    - file: src/devices/edit/TagsField.tsx
      find: 'key={tag.id}'
      replace: 'key={`${tag.id}-${tag.text}`}'
    - file: src/devices/edit/TagsField.tsx
      find: 'value={tag.text}'
      replace: 'autoFocus value={tag.text}'
- name: shortcut-looks-at-address
  fails: form-opens-itself
  edits:
    - file: src/hooks/useHotkey.ts
      find: "return () => document.removeEventListener('keydown', listener);"
      replace: ''
    - file: src/hooks/useHotkey.ts
      find: 'event.preventDefault();'
      replace: "if (!location.pathname.startsWith('/devices/')) return;"
- name: add-tag-prevents-submit
  fails: form-closes-early
  edits:
    - file: src/devices/edit/TagsField.tsx
      find: 'type="button" onClick={add}'
      replace: 'onClick={(event) => (event.preventDefault(), add())}'
- name: focus-back-only-on-escape
  fails: place-lost-after-dialog
  edits:
    - file: src/ui/Dialog.tsx
      find: 'if (opener instanceof HTMLElement) opener.focus();'
      replace: ''
    - file: src/ui/Dialog.tsx
      find: "'Escape') close();"
      replace: "'Escape') close(), (opener as HTMLElement).focus();"
- name: comments-wiped
  fails: comment-moves
  edits:
    - file: src/alerts/AlertList.tsx
      find: 'key={alert.id}'
      replace: 'key={`${alert.id}-${alerts.length}`}'
- name: name-patched-in-place
  fails: old-name-listed
  edits:
    - file: src/devices/edit/useSaveDevice.ts
      find: 'void queryClient.invalidateQueries({ queryKey: deviceKeys.lists });'
      replace: 'patchCachedDevice(queryClient, id, saved);'
    - file: src/devices/edit/useSaveDevice.ts
      find: 'import { deviceKeys }'
      replace: "import { patchCachedDevice } from '../patchCachedDevice';\nimport { deviceKeys }"
- name: matches-only-debounced
  fails: wrong-matches
  base: flags-and-effects
  edits:
    - file: src/devices/find/useMatches.ts
      find: 'isCurrent = false;'
      replace: ''
- name: no-refetch-on-focus
  fails: edits-vanish
  edits:
    - file: src/devices/edit/EditDevicePage.tsx
      find: 'key={device.id}'
      replace: 'key={query.dataUpdatedAt}'
    - file: src/queryClient.ts
      find: 'retry: false,'
      replace: 'retry: false, refetchOnWindowFocus: false,'
- name: only-notes-keyed
  fails: note-follows
  edits:
    - file: src/devices/detail/DevicePage.tsx
      find: 'key={query.data.id} '
      replace: ''
    - file: src/devices/detail/DeviceOverview.tsx
      find: '<Notes '
      replace: '<Notes key={device.id} '
- name: switches-locked-while-saving
  fails: both-switches-go-back
  edits:
    - file: src/devices/useSetMaintenance.ts
      find: 'onMutate: async (maintenance) => {'
      replace: "onMutate: async (maintenance) => {\nif (queryClient.isMutating() > 1) throw new Error('Busy');"
- name: failed-reading-goes-on
  fails: requests-go-on
  base: flags-and-effects
  edits:
    - file: src/devices/detail/useLiveReadings.ts
      find: 'setLost(true);'
      replace: 'setLost(true); if (isOver) window.setTimeout(() => void poll(), POLL_MS);'
- name: focus-forced-to-reason
  fails: reason-cut-short
  edits:
    - file: src/ui/Dialog.tsx
      find: '}, []);'
      replace: '}, [onClose]);'
    - file: src/ui/Dialog.tsx
      find: 'panel.focus();'
      replace: "panel.querySelector('input')?.focus();"
