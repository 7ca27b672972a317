import { useParams } from 'react-router';
import { QueryStatus } from '../../ui/QueryStatus';
import { useDevice } from '../queries';
import { DeviceForm } from './DeviceForm';

export function EditDevicePage() {
  const id = Number(useParams().id);
  const query = useDevice(id);
  const device = query.data;

  return (
    <>
      <div className="page-head">
        <h1>Edit {device?.name ?? 'device'}</h1>
      </div>
      <QueryStatus query={query} subject="the device" />
      {device && <DeviceForm key={device.id} device={device} />}
    </>
  );
}
