import { useMutation, useQueryClient } from '@tanstack/react-query';
import { messageOf } from '../api/client';
import { updateDevice } from '../api/devices';
import type { Device } from '../api/types';
import { useToast } from '../toasts/useToast';
import { deviceKeys } from './keys';
import { patchCachedDevice } from './patchCachedDevice';

export function useSetMaintenance({ id, name }: Device) {
  const queryClient = useQueryClient();
  const notify = useToast();

  return useMutation({
    mutationKey: ['maintenance', id],
    mutationFn: (maintenance: boolean) => updateDevice(id, { maintenance }),
    onSuccess: ({ maintenance }) => {
      patchCachedDevice(queryClient, id, { maintenance });
      void queryClient.invalidateQueries({ queryKey: deviceKeys.all });
    },
    onError: (error) => notify(`Could not change ${name}. ${messageOf(error)}`, 'error'),
  });
}
