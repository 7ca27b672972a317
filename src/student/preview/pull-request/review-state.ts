// What the server and the page tell each other about a review.

export const REVIEW_PATH = '/pull-request';

/** What comments.json holds. */
export interface SavedReview {
  /** Of two states, the later has the higher one. */
  revision: number;
  /** By field: `summary`, `verdict`, or a line's `placeKey`. */
  texts: Record<string, string>;
  /** The fields of comments that are on no line of the diff. */
  lost: { field: string; place: string }[];
  /** What is wrong with the file. */
  problem?: string;
}

/** A field's new text, and the text that it was typed over. No text deletes a comment. */
export interface Draft {
  was: string;
  text: string;
}
