import { useBulkMaintenance } from './useBulkMaintenance';
import type { Selection } from './useSelection';

export function SelectionBar({ selection }: { selection: Selection }) {
  const { start, stop, progress } = useBulkMaintenance(selection);
  if (selection.ids.size === 0 && !progress) return null;

  return (
    <section className="selection-bar" aria-label="Selection">
      <strong>{selection.ids.size} selected</strong>
      <button type="button" disabled={progress !== undefined} onClick={() => start(true)}>
        Start maintenance
      </button>
      <button type="button" disabled={progress !== undefined} onClick={() => start(false)}>
        End maintenance
      </button>
      {progress && (
        <>
          <span role="status">
            {progress.done} of {progress.total} done
          </span>
          <button type="button" onClick={stop}>
            Stop
          </button>
        </>
      )}
      <button type="button" onClick={selection.clear}>
        Clear selection
      </button>
    </section>
  );
}
