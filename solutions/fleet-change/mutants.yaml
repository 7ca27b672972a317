- reason: The brief says nothing of the bar while no device is selected, or of the message's colour.
  mutants:
    - src/devices/list/SelectionBar.tsx | if («selection.ids.size === 0 && !progress») return null; → false
    - src/devices/list/useBulkMaintenance.ts | if (failures > 0) notify(`${failures} could not be changed.`, «'error'»); → ""

- reason: The queue is replaced before it is read.
  mutants:
    - src/devices/list/useBulkMaintenance.ts | const waiting = useRef<number[]>(«[]»); → ["Stryker was here"]

- reason: A selected device is in a cached list, and each cached list has data, unless minutes pass or a list fails to load.
  mutants:
    - src/devices/list/useBulkMaintenance.ts | const before = «cachedDevice(queryClient, id)?.maintenance»; → cachedDevice(queryClient, id).maintenance
    - src/devices/list/useBulkMaintenance.ts | .flatMap(([, list]) => «list?.items» ?? []) → list.items
    - src/devices/list/useBulkMaintenance.ts | .flatMap(([, list]) => list?.items ?? «[]») → ["Stryker was here"]

- reason: The key only holds back the list that a single switch fetches, which rule 2 does not ask for.
  mutants:
    - "src/devices/list/useBulkMaintenance.ts | mutationKey: «['maintenance']», → []"
    - 'src/devices/list/useBulkMaintenance.ts | mutationKey: [«''maintenance''»], → ""'

- reason: Taking in the other queries too does no harm.
  mutants:
    - 'src/devices/list/useBulkMaintenance.ts | await queryClient.cancelQueries(«{ queryKey: deviceKeys.all }»); → {}'
    - 'src/devices/list/useBulkMaintenance.ts | void queryClient.invalidateQueries(«{ queryKey: deviceKeys.all }»); → {}'
    - 'src/devices/list/useBulkMaintenance.ts | .getQueriesData<DeviceList>(«{ queryKey: deviceKeys.lists }») → {}'
