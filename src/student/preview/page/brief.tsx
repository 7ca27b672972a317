import { type MouseEvent, type ReactNode, useRef } from 'react';
import type { PageState } from '../page-state.ts';

export function Brief({ state }: { state: PageState }): ReactNode {
  const sharedRules = useRef<HTMLDetailsElement>(null);

  // Following the link would add a history entry, and leave the rules folded.
  function openSharedRules(event: MouseEvent): void {
    if (!(event.target as Element).closest('a[href="#shared-rules"]') || !sharedRules.current) return;
    event.preventDefault();
    sharedRules.current.open = true;
    sharedRules.current.querySelector('summary')?.focus();
    sharedRules.current.scrollIntoView();
  }

  return (
    <section className="panel brief" aria-labelledby="brief">
      <div className="panel-head">
        <h2 id="brief">Brief</h2>
      </div>
      <div className="panel-body prose" tabIndex={0} onClick={openSharedRules}>
        <div dangerouslySetInnerHTML={{ __html: state.kata.briefHtml }} />
        {state.sharedRulesHtml && (
          <details ref={sharedRules}>
            <summary>Rules for every kata</summary>
            <div dangerouslySetInnerHTML={{ __html: state.sharedRulesHtml }} />
          </details>
        )}
      </div>
    </section>
  );
}
