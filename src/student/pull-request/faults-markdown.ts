import type { Kata } from '../../grading/catalog/catalog.ts';
import type { Work } from '../../grading/intake/work.ts';
import { COMMENTS_FILE } from '../../grading/pull-request/comments.ts';
import { placeAll, pointingAt } from '../../grading/pull-request/placed-comments.ts';
import { FAULTS_FILE, placesWords, type Planted, readPlanted } from '../../grading/pull-request/planted.ts';
import { readComments } from '../../grading/pull-request/read-comments.ts';
import { readPullRequest } from '../../grading/pull-request/read-pull-request.ts';
import { codeBlock } from '../../reports/markdown-text.ts';
import { counted } from '../../reports/wording.ts';
import { UsageError } from '../../text/usage-error.ts';

/** A review's solution, as Markdown: each fault and oddity, with the student's comments on its lines. */
export function faultsMarkdown(kata: Kata, work: Work): string {
  const pullRequest = readPullRequest(kata);
  const planted = readPlanted(kata, pullRequest);
  if (!planted)
    throw new UsageError(`solutions/${kata.id}/${FAULTS_FILE} is missing, so there are no faults to show.`);
  const { faults, oddities } = planted;
  const written = readComments('files' in work ? work.files.get(COMMENTS_FILE) : undefined);
  const comments = placeAll(written.comments, pullRequest.lines);
  const blocks = (one: Planted): string[] => {
    const yours = pointingAt(one, comments);
    return [
      `### ${one.title}`,
      `${one.severity ? `Severity: ${one.severity}. ` : ''}At \`${placesWords(one)}\`.`,
      codeBlock(one.places[0]!.map(({ code }) => code).join('\n')),
      one.why,
      ...yours.flatMap(({ text }) => ['**You wrote:**', codeBlock(text)]),
      ...(one.severity && yours.length === 0 ? ['**You have no comment on these lines.**'] : []),
    ];
  };
  const pointed = faults.filter((fault) => pointingAt(fault, comments).length > 0).length;
  return [
    '## The faults',
    `You pointed at ${pointed} of ${counted(faults.length, 'fault')}, with ${counted(comments.length, 'comment')}. Only the lines were compared: judge for yourself whether you saw what is wrong there.`,
    ...faults.flatMap(blocks),
    ...(oddities.length > 0 ? ['## Odd, but harmless', ...oddities.flatMap(blocks)] : []),
  ].join('\n\n');
}
