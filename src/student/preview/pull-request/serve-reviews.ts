import * as z from 'zod';
import type { Kata } from '../../../grading/catalog/catalog.ts';
import { readFault } from '../../../grading/intake/tree.ts';
import { type Handler, send } from '../../../loopback/loopback-server.ts';
import { readBody } from '../../../loopback/read-body.ts';
import { UsageError } from '../../../text/usage-error.ts';
import { pullRequestView } from './pull-request-view.ts';
import { openReviewFile, type ReviewFile } from './review-file.ts';
import type { SavedReview } from './review-state.ts';

export interface Reviews {
  /** Undefined for a kata of any other kind. */
  state(kata: Kata): SavedReview | undefined;
  /** Answers at `REVIEW_PATH`: a GET with the pull request, and a POST of drafts with what was saved. */
  serve: Handler;
}

const Drafts = z.record(z.string(), z.object({ was: z.string(), text: z.string() }));
/** Far more than anyone types, and well within what a hand-in may hold. */
const MOST_BYTES = 200_000;

/** A request names its kata, since the last words of a comment may arrive after the page has moved on. */
export function serveReviews(workspace: string): Reviews {
  const opened = new Map<string, { kata: Kata; file: ReviewFile }>();
  return {
    state(kata) {
      if (!kata.pullRequest) return undefined;
      if (!opened.has(kata.id)) opened.set(kata.id, { kata, file: openReviewFile(workspace, kata) });
      return opened.get(kata.id)!.file.read();
    },
    async serve(request, response, url) {
      const review = opened.get(url.searchParams.get('kata') ?? '');
      const answer = (value: object): void => send(response, 200, JSON.stringify(value), 'application/json');
      if (!review) return send(response, 404, 'This review is not open. Reload the page.');
      if (request.method === 'GET') return answer(pullRequestView(review.kata));
      if (request.method !== 'POST' || !request.headers.origin)
        return send(response, 403, 'Only the preview page may ask for this.');
      const body = await readBody(request, MOST_BYTES);
      if (body === undefined) return send(response, 413, 'That is too long. Shorten it.');
      try {
        answer(review.file.edit(Drafts.parse(JSON.parse(body))));
      } catch (error) {
        if (error instanceof z.ZodError || error instanceof SyntaxError)
          return send(response, 400, 'That is no edit of a review.');
        const why =
          error instanceof UsageError ? error.message : `The file cannot be written (${readFault(error)}).`;
        send(response, 409, why);
      }
    },
  };
}
