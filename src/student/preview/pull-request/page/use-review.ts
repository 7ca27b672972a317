import { useEffect, useState, useSyncExternalStore } from 'react';
import type { SavedReview } from '../review-state.ts';
import { type ReviewSnapshot, ReviewStore } from './review-store.ts';

export type Review = ReviewSnapshot & Pick<ReviewStore, 'write' | 'save'>;

/** The review as it is typed. It is also saved when the tab is hidden or closed, or moves to another kata. */
export function useReview(kata: string, saved: SavedReview): Review {
  const [store] = useState(() => new ReviewStore(kata, saved));
  useEffect(() => store.hear(saved), [store, saved]);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    window.addEventListener('pagehide', store.save, { signal });
    document.addEventListener('visibilitychange', store.save, { signal });
    store.save();
    return () => {
      listening.abort();
      store.save();
    };
  }, [store]);
  return { ...useSyncExternalStore(store.subscribe, store.snapshot), write: store.write, save: store.save };
}
