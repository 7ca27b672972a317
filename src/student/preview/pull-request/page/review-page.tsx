import { type ReactNode, useEffect, useState } from 'react';
import type { PullRequestView } from '../pull-request-view.ts';
import type { SavedReview } from '../review-state.ts';
import { Changes } from './changes.tsx';
import { reviewUrl } from './review-store.ts';
import { useReview } from './use-review.ts';
import { YourReview } from './your-review.tsx';
import './review.css';

/** The pull request and the review of it, in the places of the live app and the checks. */
export function ReviewPage({ kata, saved }: { kata: string; saved: SavedReview }): ReactNode {
  const review = useReview(kata, saved);
  const [view, setView] = useState<PullRequestView | Error>();
  useEffect(() => void fetchView(kata).then(setView, setView), [kata]);
  const isThere = view && !(view instanceof Error);
  return (
    <>
      <section className="panel pull-request" aria-labelledby="pull-request">
        <div className="panel-head">
          <h2 id="pull-request">{isThere ? view.title : 'Pull request'}</h2>
        </div>
        <div className="panel-body">
          {view instanceof Error && <p className="banner bad">{view.message}</p>}
          {isThere && (
            <>
              <div className="prose" dangerouslySetInnerHTML={{ __html: view.descriptionHtml }} />
              <Changes files={view.files} lost={saved.lost} review={review} />
            </>
          )}
        </div>
      </section>
      <YourReview review={review} problem={saved.problem} />
    </>
  );
}

async function fetchView(kata: string): Promise<PullRequestView> {
  const response = await fetch(reviewUrl(kata));
  if (!response.ok) throw new Error(await response.text());
  return (await response.json()) as PullRequestView;
}
