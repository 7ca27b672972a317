import { codeBlock, markdownText as text } from '../../reports/markdown-text.ts';
import { ABOUT_LEADS } from '../leads/find-leads.ts';
import { reviewMarkdown } from '../pull-request/review-markdown.ts';
import { type Column, type MarkRow, markText } from './marks.ts';
import type { PapersCard } from './papers-card.ts';
import { FORGEABLE, LEGEND, type Scorecard, type TaskCard } from './scorecard.ts';

export function scorecardMarkdown(card: Scorecard): string {
  const { tasks, leads } = card;
  const blocks = [
    `# ${text(card.title)}`,
    `${card.facts} ${card.timing}`,
    text(card.origin),
    `${card.policy} ${card.papers.about}`.trim(),
    ...[...card.cautions, ...card.notices].map((caution) => `> **Note:** ${text(caution)}`),
    ...(leads.length > 0
      ? ['## Leads', leads.map((lead) => `- ${text(lead.text)}`).join('\n'), ABOUT_LEADS]
      : []),
    ...(tasks.length > 0 ? markBlocks(card) : []),
    ...card.reviews.flatMap(reviewMarkdown),
    ...paperBlocks(card.papers),
    ...(tasks.length > 0 ? ['## Diff from the starter', ...tasks.flatMap(diffBlocks)] : []),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

function markBlocks(card: Scorecard): string[] {
  const { columns } = card;
  return [
    '## Marks',
    table('Task', columns, [...card.tasks.map(({ total }) => total), card.total]),
    LEGEND,
    '## By rule',
    ...card.tasks.flatMap((task) => ruleBlocks(task, columns)),
    '## By skill',
    table('Skill', columns, card.skills),
    table('Checks', columns, card.kinds),
    '## Timeline',
    card.timeline?.tasks.map(({ title, story }) => `- **${text(title)}:** ${story}`).join('\n') ??
      'There is no timeline.',
    FORGEABLE,
    '## Follow-up questions',
    ...card.tasks.flatMap(({ title, questions }) =>
      questions.map(
        ({ reason, question, goodAnswer }) =>
          `- **${text(question)}**\n  - ${text(`${title}. ${reason}.`)}\n  - A good answer covers: ${text(goodAnswer)}`,
      ),
    ),
  ];
}

function ruleBlocks({ title, problems, rules }: TaskCard, columns: Column[]): string[] {
  const failures = rules.flatMap(({ number, about, failures, mended }) =>
    [...(about ? [about] : []), ...failures, ...mended].map(
      (line) => `- ${number > 0 ? `Rule ${number}: ` : ''}${text(line)}`,
    ),
  );
  return [`### ${text(title)}`, ...problems.map(text), table('Rule', columns, rules), failures.join('\n')];
}

function paperBlocks({ papers, absent }: PapersCard): string[] {
  const blocks = [
    ...papers.flatMap((paper) => [
      `### ${text(paper.heading)}`,
      paper.cut ?? '',
      codeBlock(paper.text, paper.isDiff ? 'diff' : 'text'),
    ]),
    ...absent.flatMap(({ heading, items }) => [
      `### ${heading}`,
      items.map((item) => `- ${text(item)}`).join('\n'),
    ]),
  ];
  return blocks.length > 0 ? ["## The candidate's notes, tests and transcript", ...blocks] : [];
}

function diffBlocks({ title, diffs, noDiff }: TaskCard): string[] {
  if (diffs.length === 0) return [`### ${text(title)}`, noDiff];
  return diffs.flatMap(({ name, lines }) => [
    `### ${text(`${title}: ${name}`)}`,
    codeBlock(lines.join('\n'), 'diff'),
  ]);
}

function table(heading: string, columns: Column[], rows: readonly MarkRow[]): string {
  const lines = [
    [heading, ...columns.map(({ long }) => long)],
    ['---', ...columns.map(() => '---')],
    ...rows.map((row) => [text(row.label), ...columns.map(({ key }) => markText(row[key]))]),
  ];
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
