import type { KataResult } from '../../../grading/results/schema.ts';
import { judgeWords } from '../../../reports/judging.ts';
import { checklist } from '../../../reports/terminal/checklist.ts';
import { explainFailure, remarks } from '../../../reports/terminal/explain-failure.ts';
import { paragraph } from '../../../reports/terminal/paragraph.ts';
import type { Style } from '../../../reports/terminal/style.ts';
import { counted, statusWords } from '../../../reports/wording.ts';
import type { HintLadder } from '../../progress/hints.ts';
import { hintLines } from './hint-lines.ts';

interface ResultView {
  result: KataResult;
  ladder?: HintLadder;
  /** How to get another hint. */
  more: string;
  /** The lines that can be seen without scrolling. */
  room?: number;
}

export function verdictLines(result: KataResult, { colors, ...layout }: Style): string[] {
  const passed = result.checks.filter(({ status }) => status === 'passed').length;
  const count = `${passed} of ${counted(result.checks.length, 'check')}`;
  const [text, colour] =
    result.status === 'passed'
      ? [`Passed! ${count}. Well done.`, colors.green]
      : result.status === 'failed'
        ? [`Not yet: ${count}.`, colors.yellow]
        : [
            `Not graded: ${result.missingPackages ? 'a package is missing' : statusWords(result)}.`,
            colors.red,
          ];
  return paragraph(
    text,
    { colors, ...layout },
    { paint: (line) => colors.bold(colour(line)), aside: judgeWords(result) },
  );
}

/** The checklist and the first failure. Where both do not fit, the failure comes first. */
export function resultLines({ result, ladder, more, room = Infinity }: ResultView, style: Style): string[] {
  const anyRan = result.checks.some(({ status }) => status !== 'skipped');
  const list = anyRan ? split(checklist(result, style)) : [];
  const failure =
    ladder &&
    ladder.given.length > (result.checks.find(({ status }) => status === 'failed')?.failure?.hint ? 1 : 0)
      ? [...split(explainFailure(withoutHints(result), style, more, room)), ...hintLines(ladder, style)]
      : split(explainFailure(result, style, more, room));
  const fits = list.length + 1 + failure.length <= room;
  const notes = split(remarks(result, style));
  if (failure.length === 0) return stack([notes, list]);
  return stack([...(fits ? [list, failure] : [failure, list]), notes]);
}

/** Blocks of lines with an empty line between them. */
export function stack(blocks: readonly (readonly string[])[]): string[] {
  return blocks.flatMap((block) => (block.length > 0 ? ['', ...block] : [])).slice(1);
}

function split(text: string): string[] {
  return text === '' ? [] : text.split('\n');
}

function withoutHints(result: KataResult): KataResult {
  const checks = result.checks.map((check) => ({
    ...check,
    failure: check.failure && { ...check.failure, hint: undefined },
  }));
  return { ...result, checks };
}
