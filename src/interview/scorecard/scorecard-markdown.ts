import { codeBlock, markdownText as text } from '../../reports/markdown-text.ts';
import { type Column, type MarkRow, markText } from './marks.ts';
import { FORGEABLE, LEGEND, type Scorecard, type TaskCard } from './scorecard.ts';

export function scorecardMarkdown(card: Scorecard): string {
  const { columns } = card;
  const blocks = [
    `# ${text(card.title)}`,
    `${card.facts} ${card.timing}`,
    text(card.origin),
    ...[...card.cautions, ...card.notices].map((caution) => `> **Note:** ${text(caution)}`),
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
    '## Diff from the starter',
    ...card.tasks.flatMap(diffBlocks),
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

function ruleBlocks({ title, problem = '', rules }: TaskCard, columns: Column[]): string[] {
  const failures = rules.flatMap((rule) => rule.failures).map((failure) => `- ${text(failure)}`);
  return [`### ${text(title)}`, text(problem), table('Rule', columns, rules), failures.join('\n')];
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
