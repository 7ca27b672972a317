import { useEffect, useState } from 'react';
import type { KeyboardEvent } from 'react';

export interface Section {
  id: string;
  title: string;
  content: string;
}

export interface Props {
  sections: Section[];
  multiple?: boolean;
}

const Row = ({
  section,
  expanded,
  onToggle,
}: {
  section: Section;
  expanded: boolean;
  onToggle: () => void;
}) => {
  const panelId = `panel-${encodeURIComponent(section.id)}`;
  return (
    <li className="border-b border-border">
      <h2>
        <button
          type="button"
          className="flex w-full justify-between py-2 text-left font-semibold"
          aria-expanded={expanded}
          aria-controls={expanded ? panelId : undefined}
          onClick={onToggle}
        >
          <span>{section.title}</span>
          <span aria-hidden="true">{expanded ? '−' : '+'}</span>
        </button>
      </h2>
      {expanded && (
        <div role="region" id={panelId} aria-label={section.title} className="pb-2">
          <p>{section.content}</p>
        </div>
      )}
    </li>
  );
};

const moveFocus = (e: KeyboardEvent<HTMLUListElement>) => {
  const headers = Array.from(e.currentTarget.querySelectorAll('button'));
  const at = headers.indexOf(e.target as HTMLButtonElement);
  if (at < 0) return;
  const moves: Record<string, number | undefined> = {
    ArrowDown: (at + 1) % headers.length,
    ArrowUp: at - 1,
    Home: 0,
    End: -1,
  };
  const to = moves[e.key];
  if (to === undefined) return;
  e.preventDefault();
  headers.at(to)?.focus();
};

export default function App({ sections, multiple = false }: Props) {
  const [expanded, setExpanded] = useState<Set<string>>(new Set());

  useEffect(() => {
    setExpanded((prev) => {
      const kept = sections.map((s) => s.id).filter((id) => prev.has(id));
      return kept.length === prev.size ? prev : new Set(kept);
    });
  }, [sections]);

  const toggle = (id: string) => {
    const next = new Set<string>(multiple ? expanded : []);
    if (expanded.has(id)) next.delete(id);
    else next.add(id);
    setExpanded(next);
  };

  return (
    <ul className="mx-auto max-w-lg" onKeyDown={moveFocus}>
      {sections.map((s) => (
        <Row key={s.id} section={s} expanded={expanded.has(s.id)} onToggle={() => toggle(s.id)} />
      ))}
    </ul>
  );
}
