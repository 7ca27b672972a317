import type { ReactNode } from 'react';
import type { SolutionView } from '../page-state.ts';
import { Tokens } from './tokens.tsx';

export function SolutionFiles({ files }: Pick<SolutionView, 'files'>): ReactNode {
  return files.map(({ name, tokens }) => (
    <Listing key={name} name={name}>
      <Tokens tokens={tokens} />
    </Listing>
  ));
}

export function Diffs({ diffs }: Pick<SolutionView, 'diffs'>): ReactNode {
  if (diffs.length === 0) return <p>Your files are the same as the solution's.</p>;
  return diffs.map(({ name, lines }) => (
    <Listing key={name} name={name} aside="− yours   + the solution">
      {lines.map((line, index) => (
        <DiffLine key={index} line={line} />
      ))}
    </Listing>
  ));
}

function DiffLine({ line }: { line: string }): ReactNode {
  const text = line.slice(1);
  if (line.startsWith('+')) return <ins className="line">{text}</ins>;
  if (line.startsWith('-')) return <del className="line">{text}</del>;
  if (line.startsWith('@')) return <span className="line gap">{line.replace('@@', '…')}</span>;
  return <span className="line">{text}</span>;
}

function Listing({
  name,
  aside,
  children,
}: {
  name: string;
  aside?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <figure className="listing">
      <figcaption>
        {name} <span>{aside}</span>
      </figcaption>
      <pre tabIndex={0}>
        <code>{children}</code>
      </pre>
    </figure>
  );
}
