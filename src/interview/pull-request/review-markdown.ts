import { type DiffLine, lineSign } from '../../grading/pull-request/diff-lines.ts';
import { codeBlock, markdownText as text } from '../../reports/markdown-text.ts';
import { JUDGE_THE_WORDS, outcomeSentence, type PlantedCard, type ReviewCard } from './review-card.ts';
import { faultWords, oddityWords, withCode } from './review-words.ts';

/** The blocks of a review's section. */
export function reviewMarkdown(card: ReviewCard): string[] {
  const { faults, oddities, others, loose, questions } = card;
  const part = (title: string, blocks: string[]): string[] =>
    blocks.length > 0 ? [`### ${title}`, ...blocks] : [];
  return [
    `## ${text(card.title)}`,
    `**${text(outcomeSentence(card))}**`,
    JUDGE_THE_WORDS,
    ...card.cautions.map((caution) => `> **Note:** ${text(caution)}`),
    ...part(
      'The faults',
      faults.flatMap((fault) => plantedBlocks(fault, faultWords(fault))),
    ),
    ...part(
      'Odd, but harmless',
      oddities.flatMap((oddity) => plantedBlocks(oddity, oddityWords(oddity))),
    ),
    ...part(
      faults.length > 0 ? 'Other comments' : 'Comments',
      others.flatMap((one) => [`${text(one.where)}:`, ...(one.on ? [code([one.on])] : []), quote(one.text)]),
    ),
    ...part('Their verdict and summary', [
      quote(card.verdict) || 'No verdict.',
      quote(card.summary) || 'No summary.',
    ]),
    ...loose.flatMap((one) => part(text(one.name), [codeBlock(one.text)])),
    ...part(
      'Questions to ask',
      questions.map(
        ({ question, goodAnswer }) =>
          `- **${text(question)}**\n  - A good answer covers: ${text(goodAnswer)}`,
      ),
    ),
  ];
}

function plantedBlocks(
  { title, why, severity, where, places, comments }: PlantedCard,
  status: string,
): string[] {
  return [
    `#### ${status}: ${text(title)}${severity ? ` (${severity})` : ''}`,
    text(where),
    ...(severity || comments.length > 0 ? [...places.map(code), prose(why)] : []),
    ...comments.flatMap((one) => [`On ${text(one.where)}:`, quote(one.text)]),
  ];
}

function prose(why: string): string {
  // Escaping trims each piece.
  const plain = (words: string): string => words.replace(/\S(.*\S)?/s, text);
  return withCode(why, plain, (words) => `\`${words}\``).join('');
}

function code(lines: readonly DiffLine[]): string {
  return codeBlock(lines.map((line) => lineSign(line) + line.code).join('\n'), 'diff');
}

/** Line by line, so that a list or a piece of code keeps its shape. */
function quote(words: string): string {
  const lines = words.split('\n').filter((line) => line.trim() !== '');
  return lines.map((line) => `> ${text(line)}`).join('\\\n');
}
