import type { ReactNode } from 'react';
import { type ExplanationPart, PART_LABELS } from '../../../reports/explanation.ts';
import { hintPieces } from '../../../text/lesson-links.ts';

/** An explanation, with the labels that the terminal gives it. */
export function Parts({ parts }: { parts: ExplanationPart[] }): ReactNode {
  return parts.map(({ kind, text }, index) => (
    <div key={index} className={`part ${kind}`}>
      {PART_LABELS[kind] && <span className="label">{PART_LABELS[kind]}</span>}
      {kind === 'frame' || kind === 'console' ? (
        <pre tabIndex={0}>{text}</pre>
      ) : (
        <p>{kind === 'hint' ? withLinks(text) : text}</p>
      )}
    </div>
  ));
}

function withLinks(hint: string): ReactNode {
  return hintPieces(hint).map((piece, index) =>
    typeof piece === 'string' ? (
      piece
    ) : (
      <a key={index} href={`#lesson-${piece.anchor}`}>
        {piece.words}
      </a>
    ),
  );
}
