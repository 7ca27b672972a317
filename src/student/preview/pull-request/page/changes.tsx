import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { type DiffFile, lineSign, placeKey } from '../../../../grading/pull-request/diff-lines.ts';
import type { PullRequestView, ShownLine } from '../pull-request-view.ts';
import type { SavedReview } from '../review-state.ts';
import { CommentBox } from './comment-box.tsx';
import { Line } from './line.tsx';
import type { Review } from './use-review.ts';

const STEPS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1, PageUp: -15, PageDown: 15 };

type Props = Pick<PullRequestView, 'files'> & Pick<SavedReview, 'lost'> & { review: Review };

export function Changes({ files, lost, review }: Props): ReactNode {
  return (
    <>
      <nav className="changed-files" aria-label="Changed files">
        {files.map((file, index) => (
          <button key={file.name} type="button" className="quiet" onClick={() => goToFile(index)}>
            <span>{file.name}</span> <Counts file={file} review={review} />
          </button>
        ))}
      </nav>
      <p className="muted">
        Click a line's number to comment on it. By keyboard: ↑ and ↓ choose a line, Enter comments, and Esc
        goes back to the line.
      </p>
      <div onKeyDown={moveByKey}>
        {files.map((file) => (
          <FileDiff key={file.name} file={file} review={review} />
        ))}
      </div>
      {lost.map(({ field, place }) => (
        <div key={field} className="lost">
          <p className="banner">This comment is on {place}, which is not in the diff.</p>
          <CommentBox field={field} place={place} review={review} />
        </div>
      ))}
    </>
  );
}

function FileDiff({ file, review }: { file: DiffFile<ShownLine>; review: Review }): ReactNode {
  // Each file is one stop for the Tab key.
  const [stop, setStop] = useState(file.hunks[0]?.[0]);
  return (
    <section className="changed-file" aria-label={file.name}>
      <h3>
        <span>{file.name}</span> <Counts file={file} review={review} />
      </h3>
      {file.hunks.length === 0 && <p className="hunk muted">No lines of text were changed.</p>}
      {file.hunks.map((hunk, index) => (
        <div key={index} className="hunk">
          {hunk.map((line) => (
            <Line key={placeKey(line)} line={line} review={review} isStop={line === stop} onFocus={setStop} />
          ))}
        </div>
      ))}
    </section>
  );
}

function Counts({ file, review }: { file: DiffFile; review: Review }): ReactNode {
  const lines = file.hunks.flat();
  const [added, removed] = ['+', '-'].map((sign) => lines.filter((line) => lineSign(line) === sign).length);
  const comments = lines.filter((line) => review.texts[placeKey(line)]?.trim()).length;
  return (
    <span className="counts">
      {comments > 0 && <b>{comments === 1 ? '1 comment' : `${comments} comments`}</b>} {file.change}{' '}
      <ins>+{added}</ins> <del>−{removed}</del>
    </span>
  );
}

function goToFile(index: number): void {
  const file = document.querySelectorAll('.changed-file')[index];
  file?.querySelector<HTMLElement>('.gutter')?.focus({ preventScroll: true });
  file?.scrollIntoView();
}

function moveByKey(event: KeyboardEvent): void {
  const gutters = [...event.currentTarget.querySelectorAll<HTMLElement>('.gutter')];
  const [here, step] = [gutters.indexOf(event.target as HTMLElement), STEPS[event.key]];
  if (here < 0 || !step) return;
  event.preventDefault();
  const next = gutters[Math.max(0, Math.min(here + step, gutters.length - 1))]!;
  next.focus({ preventScroll: true });
  next.scrollIntoView({ block: 'nearest' });
}
