import { useMutation, useQueryClient } from '@tanstack/react-query';
import { updateDevice } from '../../api/devices';
import type { DeviceChanges } from '../../api/types';
import { useToast } from '../../toasts/useToast';
import { deviceKeys } from '../keys';

export function useSaveDevice(id: number) {
  const queryClient = useQueryClient();
  const notify = useToast();

  return useMutation({
    mutationFn: (changes: DeviceChanges) => updateDevice(id, changes),
    onSuccess: (saved) => {
      queryClient.setQueryData(deviceKeys.detail(id), saved);
      void queryClient.invalidateQueries({ queryKey: deviceKeys.lists });
      notify(`Saved ${saved.name}.`);
    },
  });
}
