import { useMutation, useQueryClient } from '@tanstack/react-query';
import { messageOf } from '../api/client';
import { updateDevice } from '../api/devices';
import type { Device } from '../api/types';
import { useToast } from '../toasts/useToast';
import { deviceKeys } from './keys';
import { patchCachedDevice } from './patchCachedDevice';

const mutationKey = ['maintenance'];

/** Turns a device's maintenance mode on or off, optimistically. */
export function useSetMaintenance({ id, name }: Device) {
  const queryClient = useQueryClient();
  const notify = useToast();

  return useMutation({
    mutationKey,
    mutationFn: (maintenance: boolean) => updateDevice(id, { maintenance }),
    onMutate: async (maintenance) => {
      await queryClient.cancelQueries({ queryKey: deviceKeys.all });
      patchCachedDevice(queryClient, id, { maintenance });
    },
    onError: (error, maintenance) => {
      patchCachedDevice(queryClient, id, { maintenance: !maintenance });
      notify(`Could not change ${name}. ${messageOf(error)}`, 'error');
    },
    onSettled: () => {
      // This save still counts as running, so 1 means that it is the last.
      if (queryClient.isMutating({ mutationKey }) === 1) {
        void queryClient.invalidateQueries({ queryKey: deviceKeys.all });
      }
    },
  });
}
