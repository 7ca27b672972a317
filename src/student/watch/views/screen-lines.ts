import type { KataResult } from '../../../grading/results/schema.ts';
import { explainFailure } from '../../../reports/terminal/explain-failure.ts';
import { paragraph } from '../../../reports/terminal/paragraph.ts';
import type { Style } from '../../../reports/terminal/style.ts';
import { hasSecondHint, lessonAnchor } from '../../progress/hints.ts';
import { reviewLines } from '../../pull-request/review-lines.ts';
import { earlyFailure, offeredPackages, type ScreenState } from '../screen-state.ts';
import { footerLines } from './footer-lines.ts';
import { headerLines } from './header-lines.ts';
import { hintLines } from './hint-lines.ts';
import { kataTable } from './kata-table.ts';
import { linesAbove, markdownLines } from './markdown-lines.ts';
import { openedLines } from './opened-lines.ts';
import { resultLines, stack, verdictLines } from './result-lines.ts';
import { solutionLines } from './solution-lines.ts';
import { welcomeLines } from './welcome-lines.ts';

interface Viewport {
  lines: string[];
  /** How many of the body's lines are above the window. */
  scroll: number;
}

/** Exactly `rows` lines: a body that scrolls, over the footer. */
export function screenLines(state: ScreenState, style: Style, rows: number): Viewport {
  const footer = footerLines(state, style);
  const room = Math.max(1, rows - footer.length - 1);
  const { lines, scroll: wanted } = body(state, style, room);
  const scroll = Math.max(0, Math.min(wanted, lines.length - room));
  const below = lines.length - scroll - room;
  const edge = [scroll > 0 && `↑ ${scroll} above`, below > 0 && `↓ ${below} more`].filter(Boolean).join('  ');
  const window = Array.from({ length: room }, (_, index) => lines[scroll + index] ?? '');
  return { lines: [...window, style.colors.dim(edge), ...footer].slice(-rows), scroll };
}

function body(state: ScreenState, style: Style, room: number): Viewport {
  const { view, scroll, anchor, brief, ladder } = state;
  const paper = (text: string): Viewport => ({
    lines: markdownLines(text, style),
    scroll: anchor ? linesAbove(text, anchor, style) : scroll,
  });
  if (view.name === 'brief') return paper(view.readsAhead ? brief.whole : brief.markdown);
  if (view.name === 'lesson') return paper(brief.lesson);
  if (view.name === 'opened') return { lines: openedLines(state, view.passed, style), scroll };
  if (view.name === 'solution') return { lines: solutionLines(view.solution, style), scroll };
  if (view.name === 'list') {
    const { lines, pointer } = kataTable(state.katas, state.standings, view.pointed, style, view.stages);
    return { lines, scroll: pointer - Math.floor(room / 2) };
  }
  const lines = checksBody(state, style, room);
  const hintEnd = view.atHint && ladder && hintLines(ladder, style).at(-1);
  return { lines, scroll: hintEnd ? lines.lastIndexOf(hintEnd) + 1 - room : scroll };
}

function checksBody(state: ScreenState, style: Style, room: number): string[] {
  const { graded, isGrading, brief } = state;
  if (graded?.result.review)
    return stack([headerLines(state, style), reviewLines(graded.result, 'Press p', style)]);
  const early = earlyFailure(state);
  const result = early ?? graded?.result;
  const advice = isGrading ? undefined : nextStep(state);
  const verdict = [
    ...(graded && !isGrading
      ? verdictLines(graded.result, style)
      : [style.colors.dim(early ? 'Checking… This is not final yet.' : 'Checking…')]),
    ...(advice ? paragraph(advice, style) : []),
  ];
  let top = stack([headerLines(state, style), verdict]);
  if (!result) return top;
  const more = moreHelp(state, result);
  // The goal gives way to a failure that would not fit under it.
  const spare = room - top.length - 1 - explainFailure(result, style, more).split('\n').length;
  if (spare < 0) top = [...headerLines({ ...state, brief: { ...brief, goal: '' } }, style), ...verdict];
  // So does the welcome, which then comes last.
  const welcome = state.isWelcoming ? welcomeLines(state, style) : [];
  if (welcome.length < spare) top = stack([welcome.splice(0), top]);
  const view = {
    result,
    ladder: early ? undefined : state.ladder,
    more,
    room: room - top.length - 1,
  };
  return stack([top, resultLines(view, style), welcome]);
}

/** The keys that follow up a failure's hint. */
function moreHelp({ session, kata, ladder, brief }: ScreenState, result: KataResult): string {
  const keys = [
    !session && hasSecondHint(kata, result) && 'h',
    brief.lesson && lessonAnchor(ladder) !== undefined && 't for the lesson',
  ].filter(Boolean);
  return keys.length > 0 ? `press ${keys.join(', or ')}` : '';
}

function nextStep(state: ScreenState): string | undefined {
  const { graded, standings, session, brief } = state;
  const offered = offeredPackages(state);
  if (offered.length > 0) return `Press i to install ${offered.join(', ')}.`;
  if (graded?.result.untouched) {
    return brief.lesson
      ? 'Press t for the lesson and b for the rules. Then edit the file and save it.'
      : 'Press b to read the rules. Then edit the file: each save is checked.';
  }
  if (graded?.result.status !== 'passed') return undefined;
  if ([...standings.values()].some((standing) => standing !== 'passed')) return 'Press n for the next kata.';
  return session
    ? 'Read the brief once more: these checks leave some of its rules out. Then: npm run hand-in'
    : 'That was the last one. Every kata is solved!';
}
