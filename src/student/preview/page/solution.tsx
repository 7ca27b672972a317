import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { PageState, SolutionView } from '../page-state.ts';
import { Choice } from './choice.tsx';
import { IconButton } from './icon.tsx';
import { ask } from './server.ts';
import { Diffs, SolutionFiles } from './solution-code.tsx';

const VIEWS = { code: 'Solution', diff: 'Diff with yours' };

export function SolutionButton({ state }: { state: PageState }): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const [isOpen, setOpen] = useState(false);
  const isRevealed = state.solution === 'revealed';
  const close = (): void => dialog.current?.close();
  function open(): void {
    setOpen(true);
    dialog.current?.showModal();
  }
  return (
    <>
      <button type="button" aria-haspopup="dialog" onClick={open}>
        {isRevealed ? 'Solution' : 'Reveal solution…'}
      </button>
      <dialog
        ref={dialog}
        className={isRevealed ? 'panel solution' : 'panel confirm'}
        aria-labelledby="solution"
        onClose={() => setOpen(false)}
      >
        <div className="panel-head">
          <h2 id="solution">{isRevealed ? `${state.kata.title}: the solution` : 'Reveal the solution?'}</h2>
          <IconButton name="close" label="Close" onClick={close} />
        </div>
        {isRevealed && isOpen && <Solution revision={state.revision} />}
        {!isRevealed && (
          <div className="panel-body">
            <p>
              {state.review
                ? 'Once your review is finished, you can see the faults without this question.'
                : 'Once every check passes, you can open it without this question. You will learn more if you try a hint first.'}
            </p>
            <div className="actions">
              <button type="button" className="primary" onClick={close}>
                Keep trying
              </button>
              <button type="button" onClick={() => ask('/reveal')}>
                Reveal it
              </button>
            </div>
          </div>
        )}
      </dialog>
    </>
  );
}

function Solution({ revision }: { revision: number }): ReactNode {
  const [solution, setSolution] = useState<SolutionView | Error>();
  const [view, setView] = useState<keyof typeof VIEWS>('code');
  useEffect(() => {
    let isLatest = true;
    void fetchSolution()
      .catch((error: Error) => error)
      .then((answer) => isLatest && setSolution(answer));
    return () => void (isLatest = false);
  }, [revision]);

  if (!solution) return null;
  if (solution instanceof Error) return <p className="banner bad">{solution.message}</p>;
  return (
    <div className="solution-body">
      <section className="panel-body prose" aria-label="Walkthrough" tabIndex={0} ref={focus}>
        <h3>Walkthrough</h3>
        <div dangerouslySetInnerHTML={{ __html: solution.walkthroughHtml }} />
      </section>
      <section className="panel-body" aria-label="Code" hidden={solution.files.length === 0}>
        <Choice label="View" options={VIEWS} value={view} onChange={setView} />
        {view === 'code' ? <SolutionFiles files={solution.files} /> : <Diffs diffs={solution.diffs} />}
      </section>
    </div>
  );
}

/** The button that had the focus may have gone with the question. */
function focus(element: HTMLElement | null): void {
  element?.focus();
}

async function fetchSolution(): Promise<SolutionView> {
  const response = await fetch('/solution');
  if (!response.ok) throw new Error(await response.text());
  return (await response.json()) as SolutionView;
}
