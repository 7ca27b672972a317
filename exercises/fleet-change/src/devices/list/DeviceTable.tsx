import type { Device, ListParams } from '../../api/types';
import { DeviceRow } from './DeviceRow';
import { SortHeader, type Sorting } from './SortHeader';
import type { Selection } from './useSelection';

interface DeviceTableProps {
  devices: Device[];
  params: ListParams;
  selection: Selection;
  onSort: (sorting: Sorting) => void;
}

export function DeviceTable({ devices, params, selection, onSort }: DeviceTableProps) {
  const ids = devices.map(({ id }) => id);

  return (
    <table aria-label="Devices">
      <thead>
        <tr>
          <th scope="col" className="narrow">
            <input
              type="checkbox"
              aria-label="Select all on this page"
              checked={ids.every((id) => selection.ids.has(id))}
              onChange={(event) => selection.set(ids, event.target.checked)}
            />
          </th>
          <SortHeader field="name" label="Name" sorting={params} onSort={onSort} />
          <SortHeader field="site" label="Site" sorting={params} onSort={onSort} />
          <th scope="col">Status</th>
          <SortHeader field="battery" label="Battery" sorting={params} onSort={onSort} />
          <th scope="col">Maintenance</th>
        </tr>
      </thead>
      <tbody>
        {devices.map((device) => (
          <DeviceRow
            key={device.id}
            device={device}
            selected={selection.ids.has(device.id)}
            onSelect={(selected) => selection.set([device.id], selected)}
          />
        ))}
      </tbody>
    </table>
  );
}
