import type { ReactNode } from 'react';
import type { HighlightedText } from '../page-state.ts';

export function Tokens({ tokens }: { tokens: HighlightedText[] }): ReactNode {
  return tokens.map(({ text, kind }, index) => (
    <span key={index} className={kind && `token-${kind}`}>
      {text}
    </span>
  ));
}
