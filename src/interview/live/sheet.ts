import type { Kata } from '../../grading/catalog/catalog.ts';
import type { CheckSpec } from '../../grading/catalog/manifest.ts';
import { ruleTexts } from '../../grading/catalog/rules.ts';
import { stageOf } from '../../grading/catalog/stages.ts';
import { placesWords, readPlanted } from '../../grading/pull-request/planted.ts';
import { readPullRequest } from '../../grading/pull-request/read-pull-request.ts';
import { counted } from '../../reports/wording.ts';
import { plainHint } from '../../text/lesson-links.ts';
import { plantedText } from '../scorecard/rule-rows.ts';

/** One thing to tick off. */
export interface Point {
  title: string;
  /** Its rule, skill and points, or its place. */
  tags: string;
  /** What only the interviewer knows of it. */
  about: string[];
  /** From a nudge to nearly the answer. */
  hints: string[];
}

export interface Extension {
  title: string;
  when: string;
  /** What to read out. */
  rules: string[];
  points: Point[];
}

/** All that the interviewer's sheet says of one task. */
export interface TaskSheet {
  kata: Kata;
  skills: string[];
  watch: Point[];
  /** What is no point of its own: what works already, or what looks wrong and is not. */
  asides: string[];
  extensions: Extension[];
  questions: { question: string; goodAnswer: string; when: string }[];
}

export function taskSheet(kata: Kata): TaskSheet {
  const texts = ruleTexts(kata);
  const checks = kata.checks
    .filter(({ guard }) => !guard)
    .sort((a, b) => (a.rule || Infinity) - (b.rule || Infinity));
  const scored = checks.filter(({ points }) => points > 0);
  // A hunt's bugs and tests may be held back, but its brief asks for them outright.
  const isExtra = ({ edge, planted, bug }: CheckSpec): boolean => edge && !planted && !(bug && kata.draws);
  const stageOfCheck = ({ rule }: CheckSpec): number => (rule === 0 ? 1 : stageOf(kata, rule));
  const inStage = (stage: number): CheckSpec[] =>
    scored.filter((check) => stageOfCheck(check) === stage && !isExtra(check));
  const point = ({ title, rule, skill, points, hints, planted }: CheckSpec): Point => ({
    title,
    tags: [rule > 0 && `rule ${rule}`, skill, points > 0 && counted(points, 'point')]
      .filter(Boolean)
      .join(' · '),
    about: planted ? [`Reported: ${texts[rule - 1]}`, plantedText(planted)] : [],
    hints:
      hints.length > 0 || !planted
        ? hints.map(plainHint)
        : placeHints(planted.files.join(', '), planted.title),
  });
  const stages = (kata.stages ?? []).slice(1).map(({ title, rules }, at) => ({
    title: `Stage ${at + 2}: ${title}`,
    when: `It opens in their brief when the basic checks of stage ${at + 1} pass. To move on sooner, read it out.`,
    rules: rules.map((rule) => `${rule}. ${texts[rule - 1]}`),
    points: inStage(at + 2).map(point),
  }));
  const edges = {
    title: 'Edge cases',
    when: 'The brief asks for these, but the pack does not check them. Once the basic checks pass, ask what would happen in each case.',
    rules: [],
    points: checks.filter(isExtra).map(point),
  };
  const review = reviewParts(kata);
  return {
    kata,
    skills: [...new Set(scored.flatMap(({ skill }) => skill ?? []))],
    watch: [...inStage(1).map(point), ...review.watch],
    asides: [...unscored(kata), ...review.asides],
    extensions: [...stages, ...(edges.points.length > 0 ? [edges] : [])],
    questions: questionsOf(kata),
  };
}

function unscored({ checks }: Kata): string[] {
  const given = checks.filter(
    ({ points, guard, edge, planted }) => points === 0 && !guard && !edge && !planted,
  );
  const guards = checks.filter(({ guard }) => guard);
  return [
    ...(given.length > 0
      ? [`Worth no points, but to be kept working: ${given.map(({ title }) => title).join('; ')}.`]
      : []),
    ...(guards.length > 0
      ? [
          `The rest of the app has ${counted(guards.length, 'guard')}. While one fails, the task earns nothing.`,
        ]
      : []),
  ];
}

function reviewParts(kata: Kata): Pick<TaskSheet, 'watch' | 'asides'> {
  const { faults = [], oddities = [] } = (kata.pullRequest && readPlanted(kata, readPullRequest(kata))) ?? {};
  return {
    watch: faults.map((fault) => ({
      title: fault.title,
      tags: `${fault.severity} · ${placesWords(fault)}`,
      about: [fault.why],
      hints: [
        `Look again at ${fault.places[0]![0]!.file}.`,
        `What could go wrong around line ${fault.places[0]![0]!.line}?`,
      ],
    })),
    asides: oddities.map(
      (oddity) => `Odd, but harmless: ${oddity.title} (${placesWords(oddity)}). ${oddity.why}`,
    ),
  };
}

/** For a bug whose check has no hints of its own. */
function placeHints(files: string, cause: string): string[] {
  return ['Can you make it happen in front of us?', `Look in ${files}.`, cause];
}

/** A question that a kata lists twice, for a failure and for a pass, fits either way. */
function questionsOf({ followUps, checks }: Kata): TaskSheet['questions'] {
  return [...new Map(followUps.map((one) => [one.question, one])).values()].map(
    ({ question, goodAnswer, after }) => {
      const check = checks.find(({ id }) => after.includes(id));
      return { question, goodAnswer, when: check ? `If they stumble on: ${check.title}` : 'At the end' };
    },
  );
}
