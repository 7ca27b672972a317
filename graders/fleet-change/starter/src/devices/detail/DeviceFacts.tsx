import type { Device } from '../../api/types';
import { Battery } from '../Battery';
import { MaintenanceSwitch } from '../MaintenanceSwitch';

export function DeviceFacts({ device }: { device: Device }) {
  return (
    <section className="card" aria-label="Details">
      <h2>Details</h2>
      <dl className="facts">
        <dt>Model</dt>
        <dd>{device.model}</dd>
        <dt>Site</dt>
        <dd>{device.site}</dd>
        <dt>Firmware</dt>
        <dd>{device.firmware}</dd>
        <dt>Battery</dt>
        <dd>
          <Battery level={device.battery} />
        </dd>
        <dt>Reports every</dt>
        <dd>{device.reportEvery} s</dd>
        <dt>Tags</dt>
        <dd>{device.tags.join(', ') || 'None'}</dd>
        <dt>Maintenance</dt>
        <dd>
          <MaintenanceSwitch device={device} />
        </dd>
      </dl>
    </section>
  );
}
