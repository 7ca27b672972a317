import { type Draft, REVIEW_PATH, type SavedReview } from '../review-state.ts';

export interface ReviewSnapshot {
  /** What is saved, with what is typed laid over it. */
  texts: Record<string, string>;
  isSaved: boolean;
  /** Why the last save failed. */
  failure?: string;
}

/** Every save is kept in an interview's record, so typing is gathered for this long. */
const GATHER_MS = 1500;

/** One tab's typing. A draft stays in the tab's storage until the server has it, and so outlives a reload. */
export class ReviewStore {
  readonly #url: string;
  readonly #listeners = new Set<() => void>();
  #saved: SavedReview;
  #drafts: Record<string, Draft>;
  #snapshot!: ReviewSnapshot;
  #failure: string | undefined;
  #timer: number | undefined;
  #isSending = false;

  constructor(kata: string, saved: SavedReview) {
    this.#url = reviewUrl(kata);
    this.#saved = saved;
    this.#drafts = JSON.parse(stored(() => sessionStorage.getItem(this.#url)) ?? '{}') as Record<
      string,
      Draft
    >;
    this.#changed();
  }

  readonly snapshot = (): ReviewSnapshot => this.#snapshot;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** The server's word, which may come before or after the answer to a save. */
  hear(saved: SavedReview): void {
    if (saved.revision > this.#saved.revision) this.#saved = saved;
    this.#changed();
  }

  readonly write = (field: string, text: string): void => {
    this.#drafts[field] = { was: this.#drafts[field]?.was ?? this.#saved.texts[field] ?? '', text };
    this.#changed();
    this.#timer ??= window.setTimeout(this.save, GATHER_MS);
  };

  readonly save = (): void => {
    if (this.#isSending) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (!this.#snapshot.isSaved) void this.#send({ ...this.#drafts });
  };

  async #send(sent: Record<string, Draft>): Promise<void> {
    this.#isSending = true;
    try {
      const body = JSON.stringify(sent);
      // With `keepalive` it outlives the tab, but a browser allows that only for 64 KB.
      const response = await fetch(this.#url, { method: 'POST', body, keepalive: body.length < 16_000 });
      this.#failure = response.ok ? undefined : await response.text();
      if (response.ok) this.#settle(sent, (await response.json()) as SavedReview);
    } catch {
      this.#failure = 'The preview is not running. Keep this tab open, and start it again.';
    }
    this.#isSending = false;
    this.#changed();
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(this.save, GATHER_MS);
  }

  #settle(sent: Record<string, Draft>, saved: SavedReview): void {
    for (const [field, draft] of Object.entries(sent)) {
      const [was = '', typed] = [saved.texts[field], this.#drafts[field]!];
      // The server puts another tab's words before ours.
      const theirs = was.endsWith(draft.text) ? was.slice(0, was.length - draft.text.length) : '';
      if (typed === draft) delete this.#drafts[field];
      else this.#drafts[field] = { was, text: theirs + typed.text };
    }
    this.hear(saved);
  }

  #changed(): void {
    const typed = Object.entries(this.#drafts).map(([field, { text }]) => [field, text] as const);
    const texts = { ...this.#saved.texts, ...Object.fromEntries(typed) };
    this.#snapshot = { texts, isSaved: typed.length === 0, failure: this.#failure };
    stored(() => sessionStorage.setItem(this.#url, JSON.stringify(this.#drafts)));
    for (const listener of this.#listeners) listener();
  }
}

export function reviewUrl(kata: string): string {
  return `${REVIEW_PATH}?kata=${kata}`;
}

/** A browser may refuse storage, and saving goes on without it. */
function stored<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}
