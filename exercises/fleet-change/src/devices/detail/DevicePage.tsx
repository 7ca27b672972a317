import { useParams } from 'react-router';
import { QueryStatus } from '../../ui/QueryStatus';
import { useDevice } from '../queries';
import { DeviceOverview } from './DeviceOverview';

export function DevicePage() {
  const id = Number(useParams().id);
  const query = useDevice(id);

  return (
    <>
      <QueryStatus query={query} subject="the device" />
      {query.data && <DeviceOverview key={query.data.id} device={query.data} />}
    </>
  );
}
