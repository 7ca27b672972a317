import { useMutationState } from '@tanstack/react-query';
import type { Device } from '../api/types';
import { useSetMaintenance } from './useSetMaintenance';

export function MaintenanceSwitch({ device }: { device: Device }) {
  const { mutate } = useSetMaintenance(device);
  const [wanted] = useMutationState({
    filters: { mutationKey: ['maintenance', device.id], status: 'pending' },
    select: ({ state }) => state.variables === true,
  });
  const isPending = wanted !== undefined;

  return (
    <button
      type="button"
      className="switch"
      role="switch"
      aria-label={`Maintenance for ${device.name}`}
      aria-checked={wanted ?? device.maintenance}
      aria-busy={isPending}
      onClick={() => {
        if (!isPending) mutate(!device.maintenance);
      }}
    />
  );
}
