# The bugs that a pack draws from. docs/bug-hunts.md describes the fields. The reports are made up.

- id: nothing-matches
  title: A change of filter or order keeps the page number
  difficulty: easy
  skill: State
  report: >-
    The list says that no devices match when plenty do. I went to page 3 of the devices and chose the status "offline".
    It counts the devices that it found, but shows none of them.
  checks: nothing-matches
  edits:
    - file: src/devices/list/useListParams.ts
      find: '{ ...params, page: 1, ...changes }'
      replace: '{ ...params, ...changes }'
  question: Why not reset the page in an effect that watches the filters?
  goodAnswer: >-
    The effect runs after a render with the new filter and the old page, so it sends a wasted request and adds a history
    entry. It would also fire on Back and on a shared link. The page belongs in the same update as the filter.

- id: other-sites-listed
  title: The list's query key leaves out the site
  difficulty: easy
  skill: Caching
  report: >-
    Choosing a site does nothing. I pick "Quarry" in the list of devices, and it still shows devices from all sites. If I
    press Refresh, it catches up.
  checks: other-sites-listed
  edits:
    - file: src/devices/keys.ts
      find: "list: (params: ListParams) => ['devices', 'list', params] as const,"
      replace: "list: ({ q, status, sort, order, page }: ListParams) =>\n    ['devices', 'list', { q, status, sort, order, page }] as const,"
  question: Calling refetch when the site changes also seems to work. What is wrong with it?
  goodAnswer: >-
    All sites then share one cache entry, so Back or a later visit can show one site's rows under another's name. A key
    must hold everything that the query function reads.

- id: search-text-stays
  title: The search box copies its prop into state once, and never follows it
  difficulty: easy
  skill: State
  report: >-
    "Clear filters" leaves my search in the box. I search the devices for "pump" and press Clear filters. All the devices
    come back, but the box still says "pump".
  checks: search-text-stays
  edits:
    - file: src/devices/list/SearchBox.tsx
      find: "  const [lastValue, setLastValue] = useState(value);\n"
      replace: ''
    - file: src/devices/list/SearchBox.tsx
      find: "  if (value !== lastValue) {\n    setLastValue(value);\n    setText(value);\n  }\n\n"
      replace: ''
  question: A key of the search text would reset the box in one line. Why is that not enough here?
  goodAnswer: >-
    The user's own typing changes that text too, so the box would be made anew after each pause and lose the focus. The
    state has to follow the prop while the element stays.

- id: alert-vanishes
  title: A failed acknowledgement is not rolled back, and relies on a refetch that fails too
  difficulty: easy
  skill: Async
  report: >-
    An alert disappeared although it was never acknowledged. The server was down (untick "Reload on switch" and set the API
    to Failing). I pressed Acknowledge and was told that it had not worked, but the alert was gone from the list.
  checks: alert-vanishes
  edits:
    - file: src/alerts/useAcknowledge.ts
      find: |2
              queryClient.setQueryData(queryKey, (alerts = []) =>
                newestFirst([...alerts.filter(({ id }) => id !== alert.id), alert]),
              );
      replace: |2
              void queryClient.invalidateQueries({ queryKey });
    - file: src/alerts/useAcknowledge.ts
      find: "import { newestFirst } from './order';\n"
      replace: ''
    - file: src/alerts/order.ts
      find: |+
        export function newestFirst(alerts: Alert[]) {
          return [...alerts].sort((a, b) => b.raisedAt.localeCompare(a.raisedAt));
        }

      replace: ''
  question: The usual recipe saves the whole list before the change, and restores it on failure. When does that go wrong?
  goodAnswer: >-
    When two acknowledgements overlap. The first one's copy still holds the second alert, so restoring it brings that one
    back too. Undo only the change that failed.

- id: one-letter-tags
  title: A tag's key holds its text, so each keystroke makes a new input
  difficulty: easy
  skill: Rendering
  report: >-
    I can type only one letter of a tag at a time. In a device's edit form, I have to click in the tag again after every
    letter. The name is fine.
  checks: one-letter-tags
  edits:
    - file: src/devices/edit/TagsField.tsx
      find: 'key={tag.id}'
      replace: 'key={`${tag.id}-${tag.text}`}'
  question: Would the row's index do as a key here?
  goodAnswer: >-
    Mostly, since the inputs are controlled and the rows hold no state. After a removal, the focus and the caret stay with
    the position and not with the tag, so a stable id is still better.

- id: form-opens-itself
  title: The shortcut's listener is added for the capture phase and removed for the bubble phase, so it stays
  difficulty: easy
  skill: Effects
  report: >-
    An edit form opens out of nowhere. I looked at a device, went on to Alerts, and brushed the E key. That put me in the
    edit form of the device that I had left.
  checks: form-opens-itself
  edits:
    - file: src/hooks/useHotkey.ts
      find: "document.addEventListener('keydown', listener);"
      replace: "document.addEventListener('keydown', listener, { capture: true });"
  question: How can you write such an effect so that adding and removing cannot drift apart?
  goodAnswer: >-
    Pass an AbortController's signal to addEventListener, and abort it in the clean-up. Otherwise the type, the function and
    the capture flag must all match.

- id: flat-battery
  title: A battery level of 0 is falsy, and is taken for no battery
  difficulty: easy
  skill: Rendering
  report: >-
    A device with a flat battery is said to be on mains power. Sort the devices by battery, lowest first. The top one shows
    "Mains", but it has a battery, and nobody went out to change it.
  checks: flat-battery
  edits:
    - file: src/devices/Battery.tsx
      find: 'if (level === null) return'
      replace: 'if (!level) return'
  question: Where else does a 0 catch people out in React, and how would you keep it from coming back?
  goodAnswer: >-
    A count before && renders a stray 0, and || replaces a real 0 with the default. Compare with null or use ??, turn on a
    lint rule such as strict-boolean-expressions, and put a 0 in the test data.

- id: form-closes-early
  title: The "Add tag" button has no type, so it submits the form
  difficulty: easy
  skill: Forms
  report: >-
    I cannot add a tag to a device. When I press "Add tag" in the edit form, the form closes and says that the device was
    saved.
  checks: form-closes-early
  edits:
    - file: src/devices/edit/TagsField.tsx
      find: "<button type=\"button\" onClick={add}>\n        Add tag\n      </button>"
      replace: '<button onClick={add}>Add tag</button>'
  question: Calling preventDefault in the click handler stops the save too. What would still be broken?
  goodAnswer: >-
    Enter in a field clicks the form's first submit button. That would still be "Add tag", so Enter would add a row and not
    save.

- id: place-lost-after-dialog
  title: The dialog does not give the focus back when it closes
  difficulty: easy
  skill: Accessibility
  report: >-
    I lose my place after the restart dialog. I work by keyboard with a screen reader. When I open "Restart…" on a device and
    press Escape, nothing has the focus, and I have to find my way back to where I was.
  checks: place-lost-after-dialog
  edits:
    - file: src/ui/Dialog.tsx
      find: "    const opener = document.activeElement;\n"
      replace: ''
    - file: src/ui/Dialog.tsx
      find: |2
            return () => {
              document.removeEventListener('keydown', onKeyDown);
              if (opener instanceof HTMLElement) opener.focus();
            };
      replace: |2
            return () => document.removeEventListener('keydown', onKeyDown);
  question: Where should the focus go if the button that opened a dialog is gone when it closes?
  goodAnswer: >-
    To the nearest thing that makes sense, such as the next row or the section's heading, and never to the body. Only the
    caller knows which, so the dialog needs a way to be told.

- id: thrown-back-to-list
  title: The debounce's timer outlives the search box, and then navigates
  difficulty: medium
  skill: Effects
  report: >-
    I get thrown back to the list. I start typing in Search, see the device that I want, and click it straight away. Its page
    opens, and a moment later I am in the list again.
  checks: thrown-back-to-list
  edits:
    - file: src/hooks/useDebouncedCallback.ts
      find: "  useEffect(() => () => window.clearTimeout(timer.current), []);\n\n"
      replace: ''
  question: When should a debounced call be run on unmount, and not dropped?
  goodAnswer: >-
    When it saves the user's work, as an autosave does. A search only changes a view that the user has left. A shared hook
    can offer both cancel and flush.

- id: comment-moves
  title: Alerts are keyed by index, so a row's comment stays with the position
  difficulty: medium
  skill: Rendering
  report: >-
    My comment ended up on the wrong alert. I wrote a comment on the second alert, and then acknowledged the first. My
    comment was now beside a different alert, and I nearly sent it.
  checks: comment-moves
  edits:
    - file: src/alerts/AlertList.tsx
      find: 'alerts.map((alert) => ('
      replace: 'alerts.map((alert, index) => ('
    - file: src/alerts/AlertList.tsx
      find: 'key={alert.id}'
      replace: 'key={index}'
  question: An alert whose acknowledgement fails comes back without its comment. Why, and how would you keep it?
  goodAnswer: >-
    The row was unmounted, and its state went with it. Keep the drafts above the rows by alert id, or hide the row while the
    request is pending and leave it mounted.

- id: place-lost-after-sort
  title: A column's header is keyed by its order, so sorting replaces the focused button
  difficulty: medium
  skill: Rendering
  report: >-
    I cannot reverse the order by keyboard. I tab to the Battery heading in the list and press Enter, and it sorts. A second
    Enter does nothing, and the outline round the heading has gone.
  checks: place-lost-after-sort
  edits:
    - file: src/devices/list/SortHeader.tsx
      find: '<th scope="col" aria-sort'
      replace: '<th key={order} scope="col" aria-sort'
  question: What else makes React replace an element that looks the same, and how do you find out that it did?
  goodAnswer: >-
    A component that is defined inside another, a different parent, or a loading state shown in its place. Keep the node in
    the console and look at isConnected, or log from an effect's clean-up.

- id: old-name-listed
  title: A save refetches only the lists on screen, and none is while the form is open
  difficulty: medium
  skill: Caching
  report: >-
    The list shows a device's old name. I opened a device from the list, renamed it, saved, and went straight back to Devices.
    The old name was still there. Some time later it had put itself right.
  checks: old-name-listed
  edits:
    - file: src/devices/edit/useSaveDevice.ts
      find: 'queryClient.invalidateQueries({ queryKey: deviceKeys.lists })'
      replace: "queryClient.refetchQueries({ queryKey: deviceKeys.lists, type: 'active' })"
  question: Why not write the saved device into each cached list, and spare the request?
  goodAnswer: >-
    A new name or site can move the device to another page or out of a filter, which only the server knows. Writing it in is
    a good first step, but the lists must still be marked stale.

- id: wrong-matches
  title: The quick search shows whichever reply comes last
  difficulty: medium
  skill: Async
  report: >-
    "Go to device" offers devices that do not fit what I typed. It happens when the connection is uneven. Untick "Reload on
    switch", set the API to Slow and type "pu", then at once set it to Normal and replace the text with "va". The valves
    appear, and then turn into pumps.
  checks: wrong-matches
  edits:
    - file: src/devices/find/useMatches.ts
      find: |2
            const controller = new AbortController();
            listDevices({ q: text }, controller.signal).then(
              ({ items }) => setMatches(items.slice(0, MAX_MATCHES)),
              () => {
                if (!controller.signal.aborted) setMatches('failed');
              },
            );
            return () => controller.abort();
      replace: |2
            listDevices({ q: text }).then(
              ({ items }) => setMatches(items.slice(0, MAX_MATCHES)),
              () => setMatches('failed'),
            );
  question: Would a debounce have mended it?
  goodAnswer: >-
    No. It sends fewer requests, but two can still overlap and end in either order. The older one has to be aborted or
    ignored, its failure too, or each reply stored under its own text.

- id: status-stops
  title: The next reading is scheduled only after a success
  difficulty: medium
  skill: Effects
  report: >-
    Live status never recovers from a hiccup. With a device open, untick "Reload on switch", set the API to Failing for a few
    seconds, and then to Normal. It says "Trying again…" for ever, and no new reading comes.
  checks: status-stops
  edits:
    - file: src/devices/detail/useLiveReadings.ts
      find: "      }\n      timer = window.setTimeout(() => void poll(), POLL_MS);\n"
      replace: "      }\n"
    - file: src/devices/detail/useLiveReadings.ts
      find: "        setLost(false);\n"
      replace: "        setLost(false);\n        timer = window.setTimeout(() => void poll(), POLL_MS);\n"
  question: A thousand desks poll a server that has just fallen over. What would you change?
  goodAnswer: >-
    Back off after each failure, up to a limit, and add jitter so that they do not all return at once. Pause in hidden tabs,
    and honour Retry-After.

- id: edits-vanish
  title: The form is keyed by the time of the last fetch, so a background refetch resets it
  difficulty: medium
  skill: Forms
  report: >-
    The edit form threw away what I had typed. I changed a device's name, and went to another browser tab for a minute to look
    something up. When I came back, the form had the old name again.
  checks: edits-vanish
  edits:
    - file: src/devices/edit/EditDevicePage.tsx
      find: 'key={device.id}'
      replace: 'key={query.dataUpdatedAt}'
  question: Suppose a colleague really did change the device meanwhile. What should the form do?
  goodAnswer: >-
    Keep the user's edits and say that there is a newer version, or update only untouched fields. Send only what changed, and
    let the server refuse an outdated write by a version or an ETag.

- id: note-follows
  title: The device's page has no key, so its state carries over to a device that is already cached
  difficulty: medium
  skill: State
  report: >-
    A note that I had not sent followed me to another device. I opened one device, jumped to a second with "Go to device", and
    began a note there. Then I pressed Back, and my text was in the first device's note box.
  checks: note-follows
  edits:
    - file: src/devices/detail/DevicePage.tsx
      find: 'key={query.data.id} '
      replace: ''
  question: Why did it happen only on the way to a device that had been opened before?
  goodAnswer: >-
    A new device has no data at first, so the loading state unmounts the page and its state. A cached one renders at once in
    the same place, and React keeps the state, the readings included.

- id: order-sticks
  title: Sorting by severity sorts the cached array in place
  difficulty: medium
  skill: Caching
  report: >-
    I cannot get the alerts back in order of time. I tick "Most severe first" and untick it again, and they stay sorted by
    severity.
  checks: order-sticks
  edits:
    - file: src/alerts/order.ts
      find: '[...alerts].sort((a, b) => RANKS'
      replace: 'alerts.sort((a, b) => RANKS'
  question: How could the compiler or the tests have caught it?
  goodAnswer: >-
    Type the data as a readonly array, which has no sort, or freeze replies in development and in tests. toSorted says what
    is meant.

- id: choice-undone
  title: The debounce calls the callback of the last keystroke, which holds the filters of that moment
  difficulty: hard
  skill: State
  report: >-
    The list sometimes undoes my sorting. I type in Search and click the Battery heading straight after the last letter. It
    sorts by battery, and a moment later it is by name again. If I wait a second before I click, it is fine.
  checks: choice-undone
  edits:
    - file: src/hooks/useDebouncedCallback.ts
      find: |2
          const latest = useRef(callback);

          useEffect(() => {
            latest.current = callback;
          });
      replace: ''
    - file: src/hooks/useDebouncedCallback.ts
      find: 'latest.current(value)'
      replace: 'callback(value)'
  question: Does passing a function to setSearchParams mend it, as it would with useState?
  goodAnswer: >-
    No. React Router gives that function the params of the render that made the setter, so they are just as old. The timer
    has to call the newest callback, or read the address when it fires.

- id: both-switches-go-back
  title: A failed save restores a snapshot of the whole cache, over other pending changes
  difficulty: hard
  skill: Async
  report: >-
    One refused change undoes another. With the API on Slow, I turn on maintenance for an offline device, and a second or two
    later for an online one. The first is refused, which is right, but both switches go off. Later the second comes on again by
    itself.
  checks: both-switches-go-back
  edits:
    - file: src/devices/useSetMaintenance.ts
      find: "      patchCachedDevice(queryClient, id, { maintenance });\n"
      replace: |2
              const previous = queryClient.getQueriesData({ queryKey: deviceKeys.all });
              patchCachedDevice(queryClient, id, { maintenance });
              return { previous };
    - file: src/devices/useSetMaintenance.ts
      find: |2
            onError: (error, maintenance) => {
              patchCachedDevice(queryClient, id, { maintenance: !maintenance });
      replace: |2
            onError: (error, _maintenance, context) => {
              for (const [queryKey, data] of context?.previous ?? []) queryClient.setQueryData(queryKey, data);
  question: How could the switches be optimistic with no rollback at all?
  goodAnswer: >-
    Leave the cache as the server said, and lay the pending mutations' variables over it while rendering. A failed one then
    just stops counting. A successful one must write its result before it does.

- id: switch-flickers
  title: A fetch that is under way is not cancelled, and overwrites the optimistic change
  difficulty: hard
  skill: Async
  report: >-
    A maintenance switch flips back by itself for a moment. With the API on Slow, I press Refresh, and a second or two later
    turn on maintenance for an online device. The switch goes on, then off, and after a while on again.
  checks: switch-flickers
  edits:
    - file: src/devices/useSetMaintenance.ts
      find: |2
            onMutate: async (maintenance) => {
              await queryClient.cancelQueries({ queryKey: deviceKeys.all });
      replace: |2
            onMutate: (maintenance) => {
  question: What about a fetch that starts after the press, while the save is still pending?
  goodAnswer: >-
    Cancelling at the press does not cover it, so it can bring the old value too. Hold refetches back while a save is pending,
    or lay pending changes over the data while rendering.

- id: requests-go-on
  title: The clean-up clears the timer, but a reading that is under way schedules another
  difficulty: hard
  skill: Effects
  report: >-
    The desk keeps asking for readings of devices that nobody is looking at. With the API on Slow, open a device, and go to Alerts
    while its first reading is still to come. The count of requests under the app goes on rising until the page is reloaded.
  checks: requests-go-on
  edits:
    - file: src/devices/detail/useLiveReadings.ts
      find: "    const controller = new AbortController();\n"
      replace: ''
    - file: src/devices/detail/useLiveReadings.ts
      find: 'getReading(deviceId, controller.signal)'
      replace: 'getReading(deviceId)'
    - file: src/devices/detail/useLiveReadings.ts
      find: "        if (controller.signal.aborted) return;\n"
      replace: ''
    - file: src/devices/detail/useLiveReadings.ts
      find: |2
            return () => {
              controller.abort();
              window.clearTimeout(timer);
            };
      replace: |2
            return () => window.clearTimeout(timer);
  question: How would StrictMode have shown this in development?
  goodAnswer: >-
    It cleans the effect up straight after the first run, while the first request is under way. That loop survives beside
    the second one, so readings come in pairs.

- id: reason-cut-short
  title: The dialog's focus effect depends on onClose, which is new with each reading
  difficulty: hard
  skill: Accessibility
  report: >-
    I cannot finish typing the reason for a restart. I open "Restart…" on a device and start on the reason. Every few seconds
    the cursor leaves the box, and I have to click in it again.
  checks: reason-cut-short
  edits:
    - file: src/ui/Dialog.tsx
      find: 'useEffect, useEffectEvent, useId'
      replace: 'useEffect, useId'
    - file: src/ui/Dialog.tsx
      find: "  const close = useEffectEvent(onClose);\n"
      replace: ''
    - file: src/ui/Dialog.tsx
      find: "'Escape') close();"
      replace: "'Escape') onClose();"
    - file: src/ui/Dialog.tsx
      find: '}, []);'
      replace: '}, [onClose]);'
  question: You can mend it in the dialog, or with useCallback in its caller. Which is better?
  goodAnswer: >-
    In the dialog, since the next caller will pass an inline function too. Moving the focus belongs to opening and closing,
    so it needs its own effect, or the callback read through an effect event or a ref.

- id: wrong-device-shown
  title: keepPreviousData is a default for all queries, so a device's page shows the last device while it loads
  difficulty: hard
  skill: Caching
  report: >-
    I nearly restarted the wrong device. With the API on Slow, I was on one device's page and picked another under "Go to
    device". The address changed, but for some seconds the page still showed the first device, with its buttons working.
  checks: wrong-device-shown
  edits:
    - file: src/queryClient.ts
      find: 'import { QueryClient }'
      replace: 'import { keepPreviousData, QueryClient }'
    - file: src/queryClient.ts
      find: "        staleTime: 30_000,\n"
      replace: "        staleTime: 30_000,\n        placeholderData: keepPreviousData,\n"
    - file: src/devices/queries.ts
      find: 'import { keepPreviousData, useQuery }'
      replace: 'import { useQuery }'
    - file: src/devices/queries.ts
      find: "    placeholderData: keepPreviousData,\n"
      replace: ''
  question: When is it right to keep the previous data on screen, and when is it not?
  goodAnswer: >-
    It suits another view of the same collection, such as the next page. It misleads when the key names another thing, above
    all beside buttons that act on it. So each query should ask for it by itself.

- id: note-comes-back
  title: After its request, a change to the notes is applied to the list as it was at the press
  difficulty: hard
  skill: State
  report: >-
    A deleted note comes back. With the API on Slow, I delete two of a device's notes, one right after the other. The first
    goes, and then returns when the second goes. Deleting it again says that there is no such note.
  checks: note-comes-back
  edits:
    - file: src/notes/useNotes.ts
      find: 'queryClient.setQueryData<Note[]>(queryKey, (notes = []) => change(notes));'
      replace: 'queryClient.setQueryData<Note[]>(queryKey, change(query.data ?? []));'
  question: The component rendered again between the two replies. Why did the second still see the old notes?
  goodAnswer: >-
    A running async function keeps the variables of the render that made it, and a new render only makes new functions. After
    an await, read the current value, as an updater function does.

- id: messages-pile-up
  title: The dismiss function is new on each render, so every toast's timer starts again
  difficulty: hard
  skill: Rendering
  report: >-
    Messages pile up when I am busy. If I acknowledge an alert every three seconds or so, none of the green messages goes away
    until I stop. A single message goes after five seconds, as it should.
  checks: messages-pile-up
  edits:
    - file: src/toasts/ToastProvider.tsx
      find: |2
          const dismiss = useCallback((id: number) => {
            setToasts((current) => current.filter((toast) => toast.id !== id));
          }, []);
      replace: |2
          function dismiss(id: number) {
            setToasts((current) => current.filter((toast) => toast.id !== id));
          }
  question: Would wrapping the toast in memo have mended it?
  goodAnswer: >-
    No, since the prop that changes defeats memo too. Either the function must be stable, or the timer must not depend on it,
    by an effect event or by starting it where the toast is made.
