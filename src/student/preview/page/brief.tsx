import { type ReactNode, useEffect, useLayoutEffect, useRef, useState } from 'react';
import type { PageState } from '../page-state.ts';
import { Choice } from './choice.tsx';

const TABS = { brief: 'Brief', lesson: 'Lesson' };
const PLACES = 'a[href="#shared-rules"], a[href="#brief"], a[href="#stage"], a[href^="#lesson-"]';

/** The brief and the lesson. A link to a place in either may stand anywhere on the page. */
export function Brief({ state: { papers, stage } }: { state: PageState }): ReactNode {
  const panel = useRef<HTMLElement>(null);
  const [chosen, setChosen] = useState<keyof typeof TABS>('brief');
  /** An object, so that a second click on the same link goes there again. */
  const [place, setPlace] = useState<{ id: string; takesFocus?: boolean }>();
  const tab = papers.lesson ? chosen : 'brief';

  const [seenStage, setSeenStage] = useState(1);
  if (stage && stage.number !== seenStage) {
    setSeenStage(stage.number);
    setChosen('brief');
    setPlace({ id: stage.number > 1 ? 'stage' : 'brief' });
  }

  useEffect(() => {
    // Following the link would add a history entry, and leave its place folded or hidden.
    function follow(event: MouseEvent): void {
      const link = (event.target as Element).closest(PLACES);
      if (!link) return;
      event.preventDefault();
      const id = decodeURIComponent(link.getAttribute('href')!.slice(1));
      setChosen(id.startsWith('lesson-') ? 'lesson' : 'brief');
      setPlace({ id, takesFocus: true });
    }
    document.addEventListener('click', follow);
    return () => document.removeEventListener('click', follow);
  }, []);

  useLayoutEffect(() => {
    if (place) goTo(panel.current!.querySelector('.panel-body:not([hidden])')!, place.id, place.takesFocus);
  }, [place]);

  return (
    <section className="panel brief" aria-labelledby="brief" ref={panel}>
      <div className="panel-head">
        <h2 id="brief">{TABS[tab]}</h2>
        {papers.lesson && <Choice label="Read" options={TABS} value={tab} onChange={setChosen} />}
      </div>
      <div className="panel-body prose" tabIndex={0} hidden={tab !== 'brief'}>
        <div className="opened" dangerouslySetInnerHTML={{ __html: papers.brief }} />
        <Folded key={stage?.number} id="ahead" title="Read ahead: the later stages" html={papers.ahead} />
        <Folded id="shared-rules" title="Rules for every kata" html={papers.sharedRules} />
      </div>
      {papers.lesson && (
        <div
          className="panel-body prose lesson"
          tabIndex={0}
          hidden={tab !== 'lesson'}
          dangerouslySetInnerHTML={{ __html: papers.lesson }}
        />
      )}
    </section>
  );
}

function Folded({ id, title, html }: { id: string; title: string; html: string }): ReactNode {
  return (
    html && (
      <details id={id}>
        <summary>{title}</summary>
        <div dangerouslySetInnerHTML={{ __html: html }} />
      </details>
    )
  );
}

/** Without `takesFocus` it scrolls the panel alone, so that a narrow window stays on the checks. */
function goTo(body: HTMLElement, id: string, takesFocus = false): void {
  const stages = [...body.querySelectorAll<HTMLElement>('.opened :is(h4, h5)')];
  const found =
    id === 'stage'
      ? stages.findLast(({ textContent }) => /^stage \d+:/i.test(textContent))
      : body.querySelector<HTMLElement>(`[id="${CSS.escape(id)}"]`);
  if (found instanceof HTMLDetailsElement) found.open = true;
  body.scrollTop = found
    ? body.scrollTop + found.getBoundingClientRect().top - body.getBoundingClientRect().top - 12
    : 0;
  if (!takesFocus) return;
  const target = found?.querySelector('summary') ?? found ?? body;
  if (target.tabIndex < 0) target.tabIndex = -1;
  target.focus({ preventScroll: true });
  // In a narrow window the panel has no scrollbar of its own.
  if (body.scrollHeight <= body.clientHeight) target.scrollIntoView();
}
