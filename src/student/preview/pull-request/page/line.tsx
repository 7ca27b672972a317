import { type ReactNode, useId, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { lineSign, lineWords, placeKey } from '../../../../grading/pull-request/diff-lines.ts';
import { Tokens } from '../../page/tokens.tsx';
import type { ShownLine } from '../pull-request-view.ts';
import { CommentBox } from './comment-box.tsx';
import type { Review } from './use-review.ts';

const KINDS = { '+': 'added', '-': 'removed', ' ': 'kept' };

interface Props {
  line: ShownLine;
  review: Review;
  isStop: boolean;
  onFocus: (line: ShownLine) => void;
}

/** A line of the diff, and the comment on it. */
export function Line({ line, review, isStop, onFocus }: Props): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const [deleted, setDeleted] = useState('');
  const row = useRef<HTMLDivElement>(null);
  const codeId = useId();
  const [field, place, sign] = [placeKey(line), lineWords(line), lineSign(line)];
  const isShown = isOpen || Boolean(review.texts[field]);
  const focus = (selector: string): void => row.current?.querySelector<HTMLElement>(selector)?.focus();

  function open(): void {
    flushSync(() => setOpen(true));
    setDeleted('');
    focus('textarea');
  }

  return (
    <div ref={row}>
      <div className={`diff-line ${KINDS[sign]}`}>
        <button
          type="button"
          className="gutter"
          aria-label={`Comment on ${place}`}
          aria-describedby={codeId}
          tabIndex={isStop ? 0 : -1}
          onFocus={() => onFocus(line)}
          onClick={open}
        >
          <span>{line.old}</span>
          <span>{!line.removed && line.line}</span>
        </button>
        <code id={codeId} data-sign={sign}>
          <Tokens tokens={line.tokens} />
        </code>
      </div>
      {isShown && (
        <CommentBox
          field={field}
          place={place}
          review={review}
          onOpen={setOpen}
          onDone={() => focus('.gutter')}
          onDeleted={setDeleted}
        />
      )}
      {!isShown && deleted && (
        <p className="comment" role="status">
          The comment was deleted.
          <button type="button" onClick={() => (review.write(field, deleted), open())}>
            Undo
          </button>
        </p>
      )}
    </div>
  );
}
