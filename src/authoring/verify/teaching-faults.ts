import { briefStageFaults } from '../../grading/catalog/brief-stages.ts';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { headingsIn } from '../../grading/catalog/headings.ts';
import { briefOf, paperText } from '../../grading/catalog/rules.ts';
import { stageOf } from '../../grading/catalog/stages.ts';
import { lessonLinks } from '../../text/lesson-links.ts';

/** Where a stage or a link into the lesson would lead a student nowhere. */
export function teachingFaults(kata: Kata): string[] {
  return [...briefStageFaults(kata, briefOf(kata)), ...edgeOnlyStages(kata), ...brokenLinks(kata)];
}

function edgeOnlyStages(kata: Kata): string[] {
  return (kata.stages ?? []).flatMap((_, index) => {
    const checks = kata.checks.filter(({ rule }) => stageOf(kata, rule) === index + 1);
    if (checks.length === 0 || checks.some(({ edge }) => !edge)) return [];
    return `Stage ${index + 1} has only edge checks, so it would pass by itself where those are held back. Take "edge" off one in graders/${kata.id}/kata.json.`;
  });
}

function brokenLinks({ id, checks, paths }: Kata): string[] {
  const [file, lesson] = [`exercises/${id}/LESSON.md`, paperText(paths.lesson)];
  const anchors = headingsIn(lesson).map(({ anchor }) => anchor);
  return checks.flatMap((check) =>
    check.hints.flatMap(lessonLinks).flatMap(({ anchor }) => {
      if (lesson === '')
        return `A hint of "${check.id}" links to ${file}, which is missing. Write it, or take the link out.`;
      if (anchor === '' || anchors.includes(anchor)) return [];
      return `A hint of "${check.id}" links to #${anchor}, but ${file} has no such heading. It has: ${anchors.map((one) => `#${one}`).join(', ') || 'none'}`;
    }),
  );
}
