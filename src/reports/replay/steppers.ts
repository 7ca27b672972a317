import { readFileSync } from 'node:fs';
import type { CheckResult, KataResult } from '../../grading/results/schema.ts';
import { earlierTwin } from '../explanation.ts';
import { html, type Html } from '../html/html.ts';
import { counted } from '../wording.ts';
import { inertPage } from './inert-page.ts';
import { type Moment, momentsOf, unrecordedWords } from './moments.ts';
import { usedCss } from './used-css.ts';

export const STEPPER_CSS = readFileSync(new URL('stepper.css', import.meta.url), 'utf8');

/** What the replays may add to one page. A browser spends time on each frame, however small. */
const MOST = { bytes: 1_000_000, frames: 100 };
const LIMIT_WORDS = `a page holds ${MOST.frames} pictures, and ${MOST.bytes / 1e6} MB of them, at most`;

export type Steppers = ReadonlyMap<CheckResult, Html>;

interface Story {
  check: CheckResult;
  /** The name of its radio buttons. */
  group: string;
  moments: Moment[];
  cssFor: ReturnType<typeof usedCss>;
  /** The last of `moments`, as far back as there is room. */
  shown: Html[];
}

/**
 * A stepper for each failure of one page that has a replay. It is a group of radio buttons, so it needs no script.
 * Room goes first to every page that failed, then to the step before each, and so on.
 */
export function steppers(katas: readonly KataResult[]): Steppers {
  const stories = storiesOf(katas);
  const room = { ...MOST };
  const addMoment = (story: Story): boolean => {
    const at = story.moments.length - story.shown.length - 1;
    if (at < 0 || room.frames === 0) return false;
    const moment = momentHtml(story, at);
    const bytes = Buffer.byteLength(String(moment));
    if (bytes > room.bytes) return false;
    room.bytes -= bytes;
    room.frames--;
    story.shown.unshift(moment);
    return true;
  };
  for (let open = stories; open.length > 0;) open = open.filter(addMoment);
  return new Map(stories.map((story) => [story.check, stepperHtml(story)]));
}

function storiesOf(katas: readonly KataResult[]): Story[] {
  const sheets = new Map<string, Story['cssFor']>();
  return katas.flatMap((kata, place) =>
    kata.checks.flatMap((check, index) => {
      const { failure } = check;
      if (!failure?.replay || earlierTwin(check, kata)) return [];
      const { css } = failure.replay;
      if (!sheets.has(css)) sheets.set(css, usedCss(css));
      const group = `step-${place}-${index}`;
      return { check, group, moments: momentsOf(failure), cssFor: sheets.get(css)!, shown: [] };
    }),
  );
}

function momentHtml({ group, moments, cssFor }: Story, at: number): Html {
  const { caption, html: source } = moments[at]!;
  const id = (place: number): string => `${group}-${place}`;
  // prettier-ignore
  return html`<input type="radio" name="${group}" id="${id(at)}" aria-label="${caption}" ${at === moments.length - 1 && 'checked'}>
<div class="moment"><div class="moves"><label for="${id(at - 1)}">‹ Back</label><label for="${id(at + 1)}">Next ›</label></div>
<p>${caption}</p><div class="screen"><iframe title="${caption}" sandbox="" tabindex="-1" srcdoc="${inertPage(source, cssFor)}"></iframe></div></div>`;
}

function stepperHtml({ check, moments, shown }: Story): Html {
  const lost = moments.length - shown.length;
  const note =
    lost === 0
      ? unrecordedWords(check.failure!)
      : `Left out: ${shown.length > 0 ? counted(lost, 'earlier step') : 'the replay'}, since ${LIMIT_WORDS}.`;
  return html`${
    shown.length > 0 &&
    html`<div class="stepper" role="radiogroup" aria-label="Step by step: ${check.title}">${shown}</div>`
  }
  ${note && html`<p class="left-out">${note}</p>`}`;
}
