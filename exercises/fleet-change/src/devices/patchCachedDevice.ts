import type { QueryClient } from '@tanstack/react-query';
import type { Device, DeviceChanges, DeviceList } from '../api/types';
import { deviceKeys } from './keys';

/** Changes a device wherever the cache holds it: on its own page and in every list. */
export function patchCachedDevice(queryClient: QueryClient, id: number, changes: DeviceChanges) {
  const patch = (device: Device) => (device.id === id ? { ...device, ...changes } : device);

  queryClient.setQueryData<Device>(deviceKeys.detail(id), (device) => device && patch(device));
  queryClient.setQueriesData<DeviceList>(
    { queryKey: deviceKeys.lists },
    (list) => list && { ...list, items: list.items.map(patch) },
  );
}
