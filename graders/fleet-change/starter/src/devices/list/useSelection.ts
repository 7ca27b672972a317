import { useState } from 'react';

export interface Selection {
  ids: ReadonlySet<number>;
  /** Ticks or unticks these devices, and leaves the others as they are. */
  set: (ids: number[], selected: boolean) => void;
  clear: () => void;
}

export function useSelection(): Selection {
  const [ids, setIds] = useState<ReadonlySet<number>>(new Set());

  return {
    ids,
    set: (changed, selected) =>
      setIds(
        (current) =>
          new Set(selected ? [...current, ...changed] : [...current].filter((id) => !changed.includes(id))),
      ),
    clear: () => setIds(new Set()),
  };
}
