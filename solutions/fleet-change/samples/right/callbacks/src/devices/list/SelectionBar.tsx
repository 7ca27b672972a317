import { useQueryClient } from '@tanstack/react-query';
import { useRef, useState } from 'react';
import { updateDevice } from '../../api/devices';
import type { DeviceList } from '../../api/types';
import { deviceKeys } from '../keys';
import { patchCachedDevice } from '../patchCachedDevice';
import type { Selection } from './useSelection';

interface Run {
  queue: number[];
  active: number;
  done: number;
  failed: number;
  total: number;
}

const IDLE: Run = { queue: [], active: 0, done: 0, failed: 0, total: 0 };

// Callbacks in place of async functions, buttons that go while it runs, and a message that stays in the page.
export function SelectionBar({ selection }: { selection: Selection }) {
  const client = useQueryClient();
  const run = useRef(IDLE);
  const [shown, show] = useState(IDLE);

  function pump(maintenance: boolean) {
    const now = run.current;
    while (now.active < 3 && now.queue.length > 0) {
      const id = now.queue.shift()!;
      const lists = client.getQueriesData<DeviceList>({ queryKey: deviceKeys.lists });
      const old = lists.flatMap(([, list]) => list?.items ?? []).find((device) => device.id === id);
      now.active++;
      patchCachedDevice(client, id, { maintenance });
      void updateDevice(id, { maintenance })
        .then(() => selection.set([id], false))
        .catch(() => {
          now.failed++;
          if (old) patchCachedDevice(client, id, { maintenance: old.maintenance });
        })
        .finally(() => {
          now.active--;
          now.done++;
          pump(maintenance);
        });
    }
    show({ ...now });
  }

  function begin(maintenance: boolean) {
    void client.cancelQueries({ queryKey: deviceKeys.lists }, { revert: false });
    run.current = { queue: [...selection.ids], active: 0, done: 0, failed: 0, total: selection.ids.size };
    pump(maintenance);
  }

  if (shown.active > 0) {
    return (
      <p>
        <progress value={shown.done} max={shown.total} /> <b>{shown.done}</b> of <b>{shown.total}</b> done{' '}
        <button onClick={() => (run.current.queue.length = 0)}>Stop now</button>
      </p>
    );
  }
  return (
    <div>
      {shown.failed > 0 && <p role="alert">{shown.failed} could not be changed</p>}
      {selection.ids.size > 0 && (
        <p>
          {selection.ids.size} selected <button onClick={selection.clear}>Clear selection</button>
          <button onClick={() => begin(false)}>End maintenance</button>
          <button onClick={() => begin(true)}>Start maintenance</button>
        </p>
      )}
    </div>
  );
}
