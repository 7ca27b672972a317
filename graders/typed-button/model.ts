import { type Model, type Move, type Page, restless, under } from 'react-katas/kit';
import { expect } from 'vitest';
import { buttonOf, expectAttribute, expectClasses, expectHeld, type Props, VARIANTS } from './page.tsx';

interface World {
  page: Page<Props>;
  props: Props;
  /** What the latest ref was given. */
  box?: { held?: unknown };
}

/** The parent passes other values for some props. */
function pass(check: string, values: Props[]): Move<World> {
  return {
    under: check,
    run({ page, props }, choose) {
      const changes = choose(values);
      Object.assign(props, changes);
      return page.setProps(
        changes,
        `passed ${Object.entries(changes)
          .map(([name, value]) => `${name}={${JSON.stringify(value)}}`)
          .join(' ')}`,
      );
    },
  };
}

export const model: Model<World> = {
  steps: 34,
  async start({ open, random }) {
    const props = { children: random.word(), 'aria-label': random.word() };
    return { page: await open<Props>({ props: { ...props } }), props };
  },
  moves: {
    variant: pass(
      'classes',
      [...VARIANTS, undefined].map((variant) => ({ variant })),
    ),
    className: pass('classes', [
      { className: 'my-wide' },
      { className: undefined },
      { className: 'my-a my-b' },
      { className: '' },
    ]),
    children: pass('classes', [{ children: 0 }, { children: 'Save' }]),
    type: pass('type', [{ type: 'submit' }, { type: undefined }]),
    other: pass('passes-props', [
      { disabled: true },
      { disabled: false },
      { title: 'Tip' },
      { title: undefined },
    ]),
    ref: {
      under: 'ref',
      run(world) {
        const box: World['box'] = (world.box = {});
        return world.page.setProps({ ref: (element) => void (box.held = element) }, 'passed a new ref');
      },
    },
    press: {
      under: 'passes-props',
      async run({ page, props }) {
        let clicks = 0;
        await page.setProps(
          {
            onClick: () => {
              clicks++;
            },
          },
          'passed a new onClick',
        );
        await page.press(buttonOf(page));
        expect(clicks, 'the number of calls of onClick').toBe(props.disabled ? 0 : 1);
      },
    },
    restless: { ...restless('classes', undefined, 0), most: 2 },
  },
  expect({ page, props, box }) {
    under('classes', () => {
      expectClasses(page, props);
      page.within(buttonOf(page)).expectShown(`${props.children as string | number}`);
    });
    under('type', () => expectAttribute(page, 'type', props.type ?? 'button'));
    under('passes-props', () => {
      expectAttribute(page, 'disabled', props.disabled ? '' : undefined);
      expectAttribute(page, 'aria-label', props['aria-label']);
      if (props.title) expectAttribute(page, 'title', props.title);
    });
    if (box) under('ref', () => expectHeld(page, box.held));
  },
};
