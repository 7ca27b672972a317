import { codeBlock, markdownText as text } from '../../reports/markdown-text.ts';
import { type MarkRow, markText } from './marks.ts';
import { FORGEABLE, LEGEND, type Scorecard, type TaskCard } from './scorecard.ts';

export function scorecardMarkdown(card: Scorecard): string {
  const blocks = [
    `# ${text(card.title)}`,
    `${card.facts} ${card.timing}`,
    ...card.cautions.map((caution) => `> **Note:** ${text(caution)}`),
    table('Task', [...card.tasks.map(({ total }) => total), card.total]),
    LEGEND,
    '## By rule',
    ...card.tasks.flatMap(ruleBlocks),
    '## By skill',
    table('Skill', card.skills),
    table('Checks', card.kinds),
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

function ruleBlocks({ title, problem = '', rules }: TaskCard): string[] {
  const failures = rules.flatMap((rule) => rule.failures).map((failure) => `- ${text(failure)}`);
  return [`### ${text(title)}`, text(problem), table('Rule', rules), failures.join('\n')];
}

function diffBlocks({ title, diffs, noDiff }: TaskCard): string[] {
  if (diffs.length === 0) return [`### ${text(title)}`, noDiff];
  return diffs.flatMap(({ name, lines }) => [
    `### ${text(`${title}: ${name}`)}`,
    codeBlock(lines.join('\n'), 'diff'),
  ]);
}

function table(heading: string, rows: readonly MarkRow[]): string {
  return [
    `| ${heading} | At the deadline | At hand-in |`,
    '| --- | --- | --- |',
    ...rows.map(
      ({ label, atDeadline, atHandIn }) =>
        `| ${text(label)} | ${markText(atDeadline)} | ${markText(atHandIn)} |`,
    ),
  ].join('\n');
}
