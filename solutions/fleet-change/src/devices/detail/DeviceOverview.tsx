import { Link, useNavigate } from 'react-router';
import type { Device } from '../../api/types';
import { useHotkey } from '../../hooks/useHotkey';
import { Notes } from '../../notes/Notes';
import { Badge } from '../../ui/Badge';
import { DeviceFacts } from './DeviceFacts';
import { LiveStatus } from './LiveStatus';

export function DeviceOverview({ device }: { device: Device }) {
  const navigate = useNavigate();
  const editPath = `/devices/${device.id}/edit`;

  useHotkey('e', () => void navigate(editPath));

  return (
    <>
      <div className="page-head">
        <h1>{device.name}</h1>
        <Badge kind={device.status} />
        <Link className="button" to={editPath} aria-keyshortcuts="e" title="Shortcut: E">
          Edit
        </Link>
      </div>
      <div className="columns">
        <DeviceFacts device={device} />
        <LiveStatus device={device} />
      </div>
      <Notes deviceId={device.id} />
    </>
  );
}
