import type { Device } from '../api/types';
import { useSetMaintenance } from './useSetMaintenance';

export function MaintenanceSwitch({ device }: { device: Device }) {
  const { mutate, isPending } = useSetMaintenance(device);

  return (
    <button
      type="button"
      className="switch"
      role="switch"
      aria-label={`Maintenance for ${device.name}`}
      aria-checked={device.maintenance}
      aria-busy={isPending}
      onClick={() => {
        if (!isPending) mutate(!device.maintenance);
      }}
    />
  );
}
