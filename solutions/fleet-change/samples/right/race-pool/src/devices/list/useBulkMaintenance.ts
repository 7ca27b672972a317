import { type QueryClient, useMutation, useQueryClient } from '@tanstack/react-query';
import { useRef, useState } from 'react';
import { updateDevice } from '../../api/devices';
import type { DeviceList } from '../../api/types';
import { useToast } from '../../toasts/useToast';
import { deviceKeys } from '../keys';
import { patchCachedDevice } from '../patchCachedDevice';
import type { Selection } from './useSelection';

const MOST_AT_ONCE = 3;

/** Sets maintenance for the selected devices, a few at a time. */
export function useBulkMaintenance(selection: Selection) {
  const queryClient = useQueryClient();
  const notify = useToast();
  const waiting = useRef<number[]>([]);
  const [done, setDone] = useState(0);

  async function change(id: number, maintenance: boolean) {
    const before = cachedDevice(queryClient, id)?.maintenance;
    patchCachedDevice(queryClient, id, { maintenance });
    try {
      await updateDevice(id, { maintenance });
      selection.set([id], false);
    } catch (error) {
      patchCachedDevice(queryClient, id, { maintenance: before });
      throw error;
    }
  }

  const { mutate, isPending, variables } = useMutation({
    // The single switch has the same key, so it fetches no list while this runs.
    mutationKey: ['maintenance'],
    mutationFn: async ({ ids, maintenance }: { ids: number[]; maintenance: boolean }) => {
      let failures = 0;
      const running = new Set<Promise<unknown>>();
      waiting.current = ids.toReversed();
      setDone(0);
      await queryClient.cancelQueries({ queryKey: deviceKeys.all });
      for (let id = waiting.current.pop(); id !== undefined; id = waiting.current.pop()) {
        const one: Promise<unknown> = change(id, maintenance)
          .catch(() => failures++)
          .finally(() => {
            running.delete(one);
            setDone((count) => count + 1);
          });
        running.add(one);
        if (running.size === MOST_AT_ONCE) await Promise.race(running);
      }
      await Promise.all(running);
      if (failures > 0) notify(`${failures} could not be changed.`, 'error');
      void queryClient.invalidateQueries({ queryKey: deviceKeys.all });
    },
  });

  return {
    start: (maintenance: boolean) => mutate({ ids: [...selection.ids], maintenance }),
    stop: () => (waiting.current = []),
    progress: isPending ? { done, total: variables.ids.length } : undefined,
  };
}

function cachedDevice(queryClient: QueryClient, id: number) {
  return queryClient
    .getQueriesData<DeviceList>({ queryKey: deviceKeys.lists })
    .flatMap(([, list]) => list?.items ?? [])
    .find((device) => device.id === id);
}
