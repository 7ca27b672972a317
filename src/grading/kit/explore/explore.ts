import { type Body, check, type Context } from '../check.ts';
import { isFailure } from '../outcome.ts';
import { createRandom } from '../random.ts';
import { unrecorded } from '../recording.ts';
import { type Choose, file, filedUnder, type Model, noteNamed } from './model.ts';
import { Planner } from './planner.ts';

/** A move as it was made, with the turn of each choice in it, so that it can be made again. */
interface Step {
  name: string;
  turns: number[];
}

interface Walk {
  seed: string;
  start: Step;
  steps: Step[];
}

const USUAL_STEPS = 40;
const LONGEST_WALK = 20;
/** How many moves may be spent on making a failure's story shorter. */
const MOST_TO_SHRINK = 200;

/** Defines the `explore` check, which walks the page and each model together, and compares them after every move. */
export function explore<Worlds extends unknown[]>(
  ...models: { [At in keyof Worlds]: Model<Worlds[At]> }
): void {
  check('explore', async (context) => {
    for (const model of models as Model<unknown>[]) await new Explorer(model, context).run();
  });
}

/** A check's body that makes these moves of a model, and compares after each. It must be able to make them all. */
export function follow<World>(model: Model<World>, ...moves: string[]): Body {
  return (context) => new Explorer(model, context).follow(moves);
}

class Explorer<World> {
  readonly #model: Model<World>;
  readonly #context: Context;
  readonly #planner = new Planner();
  #moves = 0;

  constructor(model: Model<World>, context: Context) {
    this.#model = model;
    this.#context = context;
    for (const { under } of Object.values(model.moves)) noteNamed(under);
  }

  async run(): Promise<void> {
    const { stories = [], steps = USUAL_STEPS } = this.#model;
    for (const story of stories) await this.#walk(story);
    for (const end = this.#moves + steps; this.#moves < end;)
      await this.#walk(Math.min(LONGEST_WALK, end - this.#moves));
  }

  async follow(names: string[]): Promise<void> {
    const left = [...names];
    let wasCompared = false;
    const next = (world: World): Step | undefined => {
      wasCompared = true;
      return left.length > 0 && this.#can(left[0]!, world) ? { name: left.shift()!, turns: [] } : undefined;
    };
    const failure = await this.#play(this.#newWalk(), next, false);
    if (failure) throw failure;
    if (!wasCompared) throw new Error('follow() compared nothing, because "isOver" is true from the start.');
    if (left.length > 0) {
      throw new Error(
        `follow() cannot make move ${names.length - left.length + 1}, "${left[0]}": its "when" is false there, or "isOver" is true.`,
      );
    }
  }

  #newWalk(): Walk {
    return { seed: String(this.#context.random.int(0, 1e9)), start: { name: '', turns: [] }, steps: [] };
  }

  /** Follows a story, or makes so many moves. A failure is thrown from its shortest story, with that page still open. */
  async #walk(plan: string[] | number): Promise<void> {
    const walk = this.#newWalk();
    const queue = typeof plan === 'number' ? undefined : [...plan];
    const { moves } = this.#model;
    const next = (world: World): Step | undefined => {
      const names = walk.steps.map(({ name }) => name);
      this.#planner.note(names);
      if (names.length === plan) return undefined;
      const possible = Object.keys(moves).filter((name) => this.#can(name, world));
      const name = queue
        ? takeFirst(queue, (one) => this.#can(one, world))
        : this.#planner.next(
            names,
            possible.filter((one) => this.#planner.timesOf(one) < (moves[one]!.most ?? Infinity)),
          );
      if (name !== undefined) walk.steps.push({ name, turns: [] });
      return name === undefined ? undefined : walk.steps.at(-1);
    };
    const failure = await unrecorded(() => this.#play(walk, next));
    if (!failure) return;
    const shortest = await unrecorded(() => this.#shrink(walk, filedUnder(failure)));
    throw (await this.#replay(shortest)).failure ?? failure;
  }

  /** Leaves out runs of moves, from long to short, for as long as the same rule still breaks. */
  async #shrink(failing: Walk, rule: string | undefined): Promise<Walk> {
    let walk = failing;
    const end = this.#moves + MOST_TO_SHRINK;
    for (
      let size = Math.ceil(walk.steps.length / 2);
      size >= 1;
      size = size === 1 ? 0 : Math.ceil(size / 2)
    ) {
      for (let at = 0; at + size < walk.steps.length && this.#moves < end;) {
        const { failure, made } = await this.#replay({ ...walk, steps: walk.steps.toSpliced(at, size) });
        if (failure && filedUnder(failure) === rule) walk = { ...walk, steps: made };
        else at += size;
      }
    }
    return walk;
  }

  async #replay(walk: Walk): Promise<{ failure: unknown; made: Step[] }> {
    const queue = [...walk.steps];
    const made: Step[] = [];
    const failure = await this.#play(walk, (world) => {
      const step = takeFirst(queue, ({ name }) => this.#can(name, world));
      if (step) made.push(step);
      return step;
    });
    return { failure, made };
  }

  /** Gives what the page failed with, if it did. The grader's own mistakes are thrown. */
  async #play(
    { seed, start }: Walk,
    next: (world: World) => Step | undefined,
    isFiled = true,
  ): Promise<unknown> {
    const { moves, expect, isOver } = this.#model;
    let step: Step | undefined;
    try {
      this.#moves++;
      const world = await this.#model.start(
        { ...this.#context, random: createRandom(seed) },
        this.#chooser(start),
      );
      while (!isOver?.(world)) {
        expect(world);
        if (!(step = next(world))) break;
        this.#moves++;
        await moves[step.name]!.run(world, this.#chooser(step));
      }
      return undefined;
    } catch (error) {
      if (!isFailure(error)) throw error;
      if (isFiled) file(error, step && moves[step.name]!.under);
      return error;
    }
  }

  #can(name: string, world: World): boolean {
    const move = this.#model.moves[name];
    if (!move) throw new Error(`The model has no move "${name}".`);
    return move.when === undefined || Boolean(move.when(world));
  }

  #chooser({ name, turns }: Step): Choose {
    let count = 0;
    return (values) => {
      const turn = (turns[count] ??= this.#planner.turn(`${name} ${count}`));
      // A second choice moves on a little slower than the first, so that the two meet in every pairing.
      return values[(turn + (count++ === 0 ? 0 : Math.floor(turn / 6))) % values.length]!;
    };
  }
}

/** Takes the first item that fits off a queue, and drops those before it. */
function takeFirst<Item>(queue: Item[], fits: (item: Item) => boolean): Item | undefined {
  return queue.splice(0, queue.findIndex(fits) + 1).at(-1);
}
