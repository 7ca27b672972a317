import { type Model, type Move, quote, restless } from 'react-katas/kit';
import { expect } from 'vitest';
import { Dashboard } from './page.tsx';
import type { Widget } from './widget.tsx';

interface State {
  phase: 'loading' | 'works' | 'load failed' | 'threw';
  presses: number;
  /** How often it had been loaded when it came to work. */
  loads?: number;
}

interface World {
  page: Dashboard['page'];
  dashboard: Dashboard;
  shown: Map<Widget, State>;
  spare: Widget[];
}

/** A move on one of the sections that are in this phase. */
const on = (
  phase: State['phase'],
  under: string,
  run: (dashboard: Dashboard, widget: Widget, state: State) => Promise<unknown>,
): Move<World> => {
  const those = ({ shown }: World): Widget[] =>
    [...shown.keys()].filter((widget) => shown.get(widget)!.phase === phase);
  return {
    under,
    when: (world) => those(world).length > 0,
    run(world, choose) {
      const widget = choose(those(world).toReversed());
      return run(world.dashboard, widget, world.shown.get(widget)!);
    },
  };
};

function show(world: World, entries: [Widget, State][], step: string): Promise<void> {
  world.shown = new Map(entries);
  return world.dashboard.show([...world.shown.keys()], step);
}

export const model: Model<World> = {
  steps: 36,
  stories: [
    [
      'load',
      'use',
      'failLoad',
      'rotate',
      'insert',
      'retryLoad',
      'rotate',
      'throw',
      'remove',
      'retryRender',
      'use',
    ],
  ],
  async start(context) {
    const dashboard = await Dashboard.open(context, 4, 6);
    for (const widget of dashboard.widgets) widget.isMemo = true;
    const shown = new Map(
      dashboard.widgets
        .slice(0, 4)
        .map((widget): [Widget, State] => [widget, { phase: 'loading', presses: 0 }]),
    );
    return { page: dashboard.page, dashboard, shown, spare: dashboard.widgets.slice(4) };
  },
  moves: {
    load: on('loading', 'load-separately', async (dashboard, widget, state) => {
      await dashboard.load(widget);
      Object.assign(state, { phase: 'works', loads: widget.loads });
    }),
    failLoad: on(
      'loading',
      'load-fails',
      (dashboard, widget, state) => ((state.phase = 'load failed'), dashboard.failLoad(widget)),
    ),
    retryLoad: on(
      'load failed',
      'retry-stays-local',
      (dashboard, widget, state) => ((state.phase = 'loading'), dashboard.retryLoad(widget)),
    ),
    use: on(
      'works',
      'retry-stays-local',
      (dashboard, widget, state) => (state.presses++, dashboard.use(widget)),
    ),
    throw: on('works', 'widget-throws', async (dashboard, widget, state) => {
      await dashboard.break(widget);
      await dashboard.use(widget);
      await dashboard.waitForFailure(widget);
      state.phase = 'threw';
    }),
    retryRender: on('threw', 'retries-render', async (dashboard, widget, state) => {
      await dashboard.mend(widget);
      await dashboard.retry(widget);
      Object.assign(state, { phase: 'works', presses: 0, loads: widget.loads });
    }),
    rotate: {
      under: 'sections-change',
      run: (world) =>
        show(
          world,
          [[...world.shown].at(-1)!, ...[...world.shown].slice(0, -1)],
          'moved the last section to the top',
        ),
    },
    insert: {
      under: 'sections-change',
      when: ({ spare }) => spare.length > 0,
      run(world) {
        const widget = world.spare.pop()!;
        return show(
          world,
          [[widget, { phase: 'loading', presses: 0 }], ...world.shown],
          `put ${quote(widget.title)} first`,
        );
      },
    },
    remove: {
      under: 'sections-change',
      when: ({ shown }) => shown.size > 3,
      run: (world) => show(world, [...world.shown].slice(1), 'removed the first section'),
    },
    restless: { ...restless('parent-renders', undefined, 0), most: 2 },
  },
  expect({ dashboard, shown }) {
    dashboard.expectOrder();
    for (const [widget, { phase, presses, loads }] of shown) {
      if (phase === 'loading') dashboard.expectLoading(widget);
      else if (phase !== 'works') dashboard.expectFailed(widget);
      else {
        dashboard.expectWidget(widget, presses);
        expect(widget.loads - loads!, `the number of further load() calls for ${quote(widget.title)}`).toBe(
          0,
        );
      }
    }
  },
};
