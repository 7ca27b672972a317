import type { ReactNode } from 'react';
import { VERDICT_WORDS } from '../../../../grading/pull-request/diff-lines.ts';
import { Choice } from '../../page/choice.tsx';
import { LONGEST_TEXT } from './comment-box.tsx';
import type { Review } from './use-review.ts';

/** The summary and the verdict, and whether all is saved. */
export function YourReview({ review, problem }: { review: Review; problem?: string }): ReactNode {
  const { texts, isSaved, failure, write, save } = review;
  const { summary = '', verdict = '', ...comments } = texts;
  const count = Object.values(comments).filter((text) => text.trim()).length;
  const state = isSaved ? 'saved' : failure ? 'not all saved' : 'saving…';
  return (
    <section className="panel your-review" aria-labelledby="checks">
      <div className="panel-head">
        <h2 id="checks" tabIndex={-1}>
          Your review
        </h2>
        <span className="muted">{`${count} ${count === 1 ? 'comment' : 'comments'}, ${state}`}</span>
      </div>
      <div className="panel-body">
        {[failure && `Not saved. ${failure}`, problem].filter(Boolean).map((words) => (
          <p key={words} className="banner bad" role="alert">
            {words}
          </p>
        ))}
        <label>
          Summary
          <textarea
            placeholder="What must change before this is merged, and what can wait?"
            rows={4}
            maxLength={LONGEST_TEXT}
            value={summary}
            onChange={({ target }) => write('summary', target.value)}
            onBlur={save}
          />
        </label>
        <Choice<string>
          label="Verdict"
          options={VERDICT_WORDS}
          value={verdict}
          onChange={(chosen) => (write('verdict', chosen), save())}
        />
        <p className="muted" role="status">
          {summary.trim() && verdict
            ? 'Your review is finished. You can still change it.'
            : 'To finish, write a summary and choose a verdict.'}
        </p>
      </div>
    </section>
  );
}
