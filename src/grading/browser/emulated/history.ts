import { inner } from './inner.ts';
import type { Adopt } from '../window/adopt.ts';
import { define, type PageWindow } from '../window/window.ts';

/** One place in the tab's history. Entries with the same `documentId` are moved between without a page load. */
interface HistoryEntry {
  url: string;
  state: unknown;
  documentId: number;
}

export interface SessionHistory {
  entries: HistoryEntry[];
  index: number;
}

// jsdom loads no second page and has no hook for one, so this file works on its internal objects.
interface InnerEntry {
  document: InnerDocument;
  url: unknown;
  stateObject?: unknown;
  documentId?: number;
}
interface InnerDocument {
  _latestEntry: InnerEntry;
  _history: { _state: unknown };
}
interface InnerHistory {
  _entries: InnerEntry[];
  _currentIndex: number;
  traverseHistory: (entry: InnerEntry, flags?: unknown) => void;
}
interface InnerLocation {
  _locationObjectNavigate: (url: unknown, flags?: { replacement?: boolean }) => void;
}

export interface Navigation {
  /** The history as it stands. */
  read: () => SessionHistory;
  /** The history after going to `url` by a page load. */
  leadingTo: (url: string, replace?: boolean) => SessionHistory;
}

/** Gives a new window the tab's history, and calls `load` whenever a browser would load a page. */
export function connectHistory(
  window: PageWindow,
  { entries, index }: SessionHistory,
  adopt: Adopt,
  load: (history: SessionHistory) => void,
): Navigation {
  const session = (window as unknown as { _sessionHistory: InnerHistory })._sessionHistory;
  const { document } = session._entries[0]!;
  const { documentId } = entries[index]!;
  const PageURL = window.URL;
  const hrefOf = (record: unknown): string => {
    const url = new PageURL('about:blank');
    inner<{ _url: unknown }>(url)._url = record;
    return url.href;
  };

  session._entries = entries.map((entry) => ({
    document,
    url: inner<{ _url: unknown }>(new PageURL(entry.url))._url,
    stateObject: adopt(entry.state),
    documentId: entry.documentId,
  }));
  session._currentIndex = index;
  document._latestEntry = session._entries[index]!;
  document._history._state = document._latestEntry.stateObject;

  const read = (): SessionHistory => ({
    index: session._currentIndex,
    entries: Array.from(session._entries, (entry) => ({
      url: hrefOf(entry.url),
      state: entry.stateObject ?? null,
      documentId: entry.documentId ?? documentId,
    })),
  });
  const leadingTo = (url: string, replace = false): SessionHistory => {
    const now = read();
    const kept = now.entries.slice(0, now.index + (replace || url === window.location.href ? 0 : 1));
    const nextId = Math.max(...now.entries.map((entry) => entry.documentId)) + 1;
    return { entries: [...kept, { url, state: null, documentId: nextId }], index: kept.length };
  };

  const traverse = session.traverseHistory.bind(session);
  define(session, {
    traverseHistory(entry: InnerEntry, flags?: unknown) {
      if ((entry.documentId ?? documentId) === documentId) traverse(entry, flags);
      else load({ ...read(), index: session._entries.indexOf(entry) });
    },
  });
  const location = inner<InnerLocation>(window.location);
  const moveWithinPage = location._locationObjectNavigate.bind(location);
  define(location, {
    reload: () => load(read()),
    _locationObjectNavigate(record: unknown, flags?: { replacement?: boolean }) {
      const url = hrefOf(record);
      const samePage = url.includes('#') && url.split('#')[0] === window.location.href.split('#')[0];
      if (samePage) moveWithinPage(record, flags);
      else if (url.startsWith('http')) load(leadingTo(url, flags?.replacement));
    },
  });
  return { read, leadingTo };
}
