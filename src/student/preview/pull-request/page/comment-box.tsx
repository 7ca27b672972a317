import type { KeyboardEvent, ReactNode } from 'react';
import type { Review } from './use-review.ts';

export const LONGEST_TEXT = 10_000;

interface Props {
  field: string;
  place: string;
  review: Review;
  /** While it is open, it stays though it is empty. */
  onOpen?: (isOpen: boolean) => void;
  onDone?: () => void;
  onDeleted?: (text: string) => void;
}

export function CommentBox({ field, place, review, onOpen, onDone, onDeleted }: Props): ReactNode {
  const text = review.texts[field] ?? '';

  function onKeyDown({ key, ctrlKey, metaKey, nativeEvent }: KeyboardEvent): void {
    if (nativeEvent.isComposing) return;
    if (key === 'Escape' || (key === 'Enter' && (ctrlKey || metaKey))) onDone?.();
  }

  function remove(): void {
    review.write(field, '');
    review.save();
    onDeleted?.(text.trim() && text);
    onDone?.();
  }

  return (
    <div
      className="comment"
      onKeyDown={onKeyDown}
      onFocus={() => onOpen?.(true)}
      onBlur={({ currentTarget, relatedTarget }) => {
        review.save();
        // Closing under a pressed mouse would move the line that is being clicked.
        if (!currentTarget.contains(relatedTarget))
          afterClick(() => currentTarget.matches(':focus-within') || onOpen?.(false));
      }}
    >
      <textarea
        aria-label={`Your comment on ${place}`}
        placeholder="What is wrong here, and what would you do?"
        rows={Math.max(2, text.split('\n').length)}
        maxLength={LONGEST_TEXT}
        value={text}
        onChange={({ target }) => review.write(field, target.value)}
      />
      <button type="button" className="quiet" aria-label={`Delete the comment on ${place}`} onClick={remove}>
        Delete
      </button>
    </div>
  );
}

function afterClick(act: () => unknown): void {
  if (document.querySelector('button:active:hover'))
    document.addEventListener('pointerup', () => setTimeout(act), { once: true });
  else setTimeout(act);
}
