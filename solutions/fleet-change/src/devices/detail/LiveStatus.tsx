import { useState } from 'react';
import type { Device } from '../../api/types';
import { Time } from '../../ui/Time';
import { RestartDialog } from './RestartDialog';
import { useLiveReadings } from './useLiveReadings';

export function LiveStatus({ device }: { device: Device }) {
  const { readings, isLost } = useLiveReadings(device.id);
  const [isAsking, setAsking] = useState(false);

  return (
    <section className="card" aria-label="Live status">
      <div className="card-head">
        <h2>Live status</h2>
        <button type="button" onClick={() => setAsking(true)}>
          Restart…
        </button>
      </div>
      {isLost && (
        <p className="problem" role="alert">
          Connection lost. Trying again…
        </p>
      )}
      <table className="readings" aria-label="Readings">
        <thead>
          <tr>
            <th scope="col">Time</th>
            <th scope="col">Temperature</th>
            <th scope="col">Signal</th>
          </tr>
        </thead>
        <tbody>
          {readings.map(({ id, takenAt, temperature, signal }) => (
            <tr key={id}>
              <td>
                <Time value={takenAt} format="time" />
              </td>
              <td>{temperature.toFixed(1)} °C</td>
              <td>{signal} dBm</td>
            </tr>
          ))}
        </tbody>
      </table>
      {isAsking && <RestartDialog device={device} onClose={() => setAsking(false)} />}
    </section>
  );
}
