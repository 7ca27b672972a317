import { useQueryClient } from '@tanstack/react-query';
import { useRef, useState } from 'react';
import { updateDevice } from '../../api/devices';
import type { DeviceList } from '../../api/types';
import { useToast } from '../../toasts/useToast';
import { deviceKeys } from '../keys';
import { patchCachedDevice } from '../patchCachedDevice';
import type { Selection } from './useSelection';

// Skips devices that are already as asked, goes from the last to the first, and unticks at the end.
export function useBulkMaintenance(selection: Selection) {
  const client = useQueryClient();
  const toast = useToast();
  const stopped = useRef(false);
  const [progress, setProgress] = useState<{ done: number; total: number }>();

  async function start(on: boolean) {
    const cached = client.getQueriesData<DeviceList>({ queryKey: deviceKeys.lists });
    const already = cached.flatMap(([, list]) => list?.items ?? []).filter((d) => d.maintenance === on);
    const fine = [...selection.ids].filter((id) => already.some((d) => d.id === id));
    const todo = [...selection.ids].filter((id) => !fine.includes(id));
    const failed: number[] = [];
    stopped.current = false;
    setProgress({ done: 0, total: todo.length });
    await client.cancelQueries();
    const next = async (): Promise<void> => {
      const id = stopped.current ? undefined : todo.pop();
      if (id === undefined) return;
      patchCachedDevice(client, id, { maintenance: on });
      await updateDevice(id, { maintenance: on }).then(
        () => fine.push(id),
        () => {
          failed.push(id);
          patchCachedDevice(client, id, { maintenance: !on });
        },
      );
      setProgress((now) => now && { ...now, done: now.done + 1 });
      return next();
    };
    await Promise.all([next(), next(), next()]);
    selection.set(fine, false);
    setProgress(undefined);
    if (failed.length) toast(`Sorry: ${failed.length} could not be changed`, 'error');
  }

  return { start, progress, stop: () => void (stopped.current = true) };
}
