import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { getDevice, listDevices, listSites } from '../api/devices';
import type { ListParams } from '../api/types';
import { deviceKeys } from './keys';

export function useDeviceList(params: ListParams) {
  return useQuery({
    queryKey: deviceKeys.list(params),
    queryFn: ({ signal }) => listDevices(params, signal),
    placeholderData: keepPreviousData,
  });
}

export function useDevice(id: number) {
  return useQuery({
    queryKey: deviceKeys.detail(id),
    queryFn: ({ signal }) => getDevice(id, signal),
  });
}

export function useSites() {
  return useQuery({
    queryKey: ['sites'],
    queryFn: ({ signal }) => listSites(signal),
  });
}
