import { Link } from 'react-router';
import type { Device } from '../../api/types';
import { Badge } from '../../ui/Badge';
import { Battery } from '../Battery';
import { MaintenanceSwitch } from '../MaintenanceSwitch';

interface DeviceRowProps {
  device: Device;
  selected: boolean;
  onSelect: (selected: boolean) => void;
}

export function DeviceRow({ device, selected, onSelect }: DeviceRowProps) {
  return (
    <tr className={selected ? 'selected' : undefined}>
      <td>
        <input
          type="checkbox"
          aria-label={`Select ${device.name}`}
          checked={selected}
          onChange={(event) => onSelect(event.target.checked)}
        />
      </td>
      <th scope="row">
        <Link to={`/devices/${device.id}`}>{device.name}</Link>
      </th>
      <td>{device.site}</td>
      <td>
        <Badge kind={device.status} />
      </td>
      <td>
        <Battery level={device.battery} />
      </td>
      <td>
        <MaintenanceSwitch device={device} />
      </td>
    </tr>
  );
}
