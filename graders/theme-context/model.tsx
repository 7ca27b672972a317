import { type Model, type Page, restless, under } from 'react-katas/kit';
import { Readers } from './page.tsx';

interface World {
  page: Page;
  readers: Readers;
  themes: Record<string, string>;
  /** How often the grader's components have been mounted by its own doing. */
  mounts: number;
}

function flipped({ themes }: World, name: string): string {
  themes[name] = themes[name] === 'light' ? 'dark' : 'light';
  return name;
}

/** The same model, in which the children must also keep their state. */
export const keepingState = (model: Model<World>): Model<World> => ({
  ...model,
  expect(world) {
    model.expect(world);
    under('keeps-state', () => world.readers.expectMounts(world.mounts));
  },
});

export const providers: Model<World> = {
  steps: 24,
  stories: [['flip', 'addOrRemove', 'flip', 'addOrRemove', 'addOrRemove']],
  async start({ open }) {
    const themes: World['themes'] = { outer: 'light', inner: 'light', beside: 'dark' };
    const readers = await Readers.open(
      open,
      'put one provider inside another, and a dark one beside them',
      ({ Provider, Reader }) => (
        <>
          <Provider>
            <Reader name="outer" />
            <Provider>
              <Reader name="inner" />
            </Provider>
            {themes.later && (
              <Provider>
                <Reader name="later" />
              </Provider>
            )}
          </Provider>
          <Provider initialTheme="dark">
            <Reader name="beside" />
          </Provider>
        </>
      ),
    );
    return { page: readers.page, readers, themes, mounts: readers.mounts };
  },
  moves: {
    flip: {
      under: 'nearest',
      run: (world, choose) => world.readers.flip(flipped(world, choose(Object.keys(world.themes)))),
    },
    twiceInOne: {
      under: 'flips-twice',
      run: ({ readers, themes }, choose) => readers.flip(choose(Object.keys(themes)), 'twice'),
    },
    twoAtOnce: {
      under: 'flips',
      run: (world, choose) =>
        world.page.hurry(
          ...choose([
            ['outer', 'outer'],
            ['inner', 'beside'],
          ]).map((name) => () => world.readers.flip(flipped(world, name))),
        ),
    },
    addOrRemove: {
      under: 'starts-afresh',
      run(world) {
        if (!world.themes.later) world.mounts++;
        if (world.themes.later) delete world.themes.later;
        else world.themes.later = 'light';
        return world.page.setProps(
          {},
          `${world.themes.later ? 'added a' : 'removed the'} later provider, with no initialTheme`,
        );
      },
    },
    restless: {
      under: 'stable-value',
      run: (world, choose) => world.readers.expectNoRenders(() => restless<World>('').run(world, choose)),
    },
  },
  expect: ({ readers, themes }) => readers.expectThemes(themes),
};

export const app: Model<World> = {
  steps: 10,
  async start({ open }) {
    const readers = await Readers.open(
      open,
      'opened App with a child that calls useTheme',
      ({ App, Reader }) => (
        <App>
          <Reader name="child" />
        </App>
      ),
    );
    return { page: readers.page, readers, themes: { child: 'light' }, mounts: readers.mounts };
  },
  moves: {
    press: {
      under: 'app',
      run: (world) => (flipped(world, 'child'), world.page.press(world.readers.themeButton())),
    },
    pressTwice: {
      under: 'app',
      run: ({ page, readers }) =>
        page.hurry(
          () => page.press(readers.themeButton()),
          () => page.press(readers.themeButton()),
        ),
    },
    flip: { under: 'app', run: (world) => world.readers.flip(flipped(world, 'child')) },
    restless: restless('app'),
  },
  expect({ page, readers, themes }) {
    page.expectShown(`Theme: ${themes.child}`);
    readers.expectThemes(themes);
  },
};
