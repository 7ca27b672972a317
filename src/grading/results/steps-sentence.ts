/** The longest list that is told whole. A longer one keeps its start and its end, where the failure is. */
const MOST_STEPS = 30;
const FIRST_STEPS = 10;
const LAST_STEPS = 15;
const LONGEST_ROUND = 3;

interface Stretch {
  phrase: string;
  steps: number;
}

/** What the grader did, as one sentence: `You typed "a", then pressed "Add" 3 times.` Empty for no steps. */
export function stepsSentence(steps: readonly string[]): string {
  const phrases = shorten(foldRepeats(steps));
  const last = phrases.pop();
  if (last === undefined) return '';
  return `You ${[...phrases, phrases.length > 0 ? `then ${last}` : last].join(', ')}.`;
}

/** Folds a step, or a short round of steps, that comes several times in a row. */
function foldRepeats(steps: readonly string[]): Stretch[] {
  const runs: Stretch[] = [];
  for (let at = 0; at < steps.length; at += runs.at(-1)!.steps) runs.push(runAt(steps, at));
  return runs;
}

function runAt(steps: readonly string[], at: number): Stretch {
  for (let size = 1; size <= LONGEST_ROUND; size++) {
    const round = steps.slice(at, at + size);
    let times = 1;
    while (round.every((step, index) => steps[at + times * size + index] === step)) times++;
    if (times === 1) continue;
    const count = times === 2 ? 'twice' : `${times} times`;
    const phrase = size === 1 ? `${round[0]} ${count}` : `${round.join(' and ')} (${count} over)`;
    return { phrase, steps: size * times };
  }
  return { phrase: steps[at]!, steps: 1 };
}

function shorten(runs: readonly Stretch[]): string[] {
  const phrases = runs.map(({ phrase }) => phrase);
  if (runs.length <= MOST_STEPS) return phrases;
  const left = runs.slice(FIRST_STEPS, -LAST_STEPS).reduce((sum, run) => sum + run.steps, 0);
  return [...phrases.slice(0, FIRST_STEPS), `took ${left} more steps`, ...phrases.slice(-LAST_STEPS)];
}
