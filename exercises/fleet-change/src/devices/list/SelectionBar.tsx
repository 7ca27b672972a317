import type { Selection } from './useSelection';

export function SelectionBar({ selection }: { selection: Selection }) {
  if (selection.ids.size === 0) return null;

  return (
    <section className="selection-bar" aria-label="Selection">
      <strong>{selection.ids.size} selected</strong>
      <button type="button" onClick={selection.clear}>
        Clear selection
      </button>
    </section>
  );
}
