import { type KeyboardEvent, type ReactNode, useMemo, useState } from 'react';
import type { Failure } from '../../../grading/results/schema.ts';
import { inertPage } from '../../../reports/replay/inert-page.ts';
import { momentsOf, unrecordedWords } from '../../../reports/replay/moments.ts';

const KEYS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

/** The page at each step of a failure. It opens on the page that failed. */
export function Stepper({ failure }: { failure: Failure }): ReactNode {
  const moments = momentsOf(failure);
  const last = moments.length - 1;
  const [stepsBack, setStepsBack] = useState(0);
  const at = Math.max(0, last - stepsBack);
  const { caption, html } = moments[at] ?? {};
  const css = failure.replay?.css ?? '';
  const page = useMemo(() => (html === undefined ? html : inertPage(html, () => css)), [html, css]);
  if (page === undefined) return null;

  const move = (by: number): void => setStepsBack(last - Math.max(0, Math.min(at + by, last)));
  function onKeyDown(event: KeyboardEvent): void {
    const by = KEYS[event.key];
    if (!by || event.altKey || event.metaKey) return;
    event.preventDefault();
    move(by);
  }
  const note = at === 0 && unrecordedWords(failure);
  return (
    <div className="stepper">
      <div className="moment">
        {last > 0 && (
          <div className="moves">
            <button type="button" aria-disabled={at === 0} onClick={() => move(-1)} onKeyDown={onKeyDown}>
              ‹ Back
            </button>
            <button type="button" aria-disabled={at === last} onClick={() => move(1)} onKeyDown={onKeyDown}>
              Next ›
            </button>
          </div>
        )}
        <p aria-live="polite">{caption}</p>
        <div className="screen">
          {/* A new frame each time: a changed srcdoc would be an entry in the tab's history. */}
          <iframe key={page} title="The page as the grader saw it" sandbox="" tabIndex={-1} srcDoc={page} />
        </div>
      </div>
      {note && <p className="left-out">{note}</p>}
    </div>
  );
}
