import { type Context, type Model, type Page, quote, type Random, restless } from 'react-katas/kit';
import { buttonIn, expectText, type Props } from './page.ts';

interface World {
  page: Page<Props>;
  random: Random;
  copies: { text: string; shown: boolean }[];
}

const button = ({ page }: World, copy: number): HTMLElement =>
  buttonIn(page.within(page.select('[data-copy]')[copy]!));

export function press(world: World, copy: number): Promise<void> {
  world.copies[copy]!.shown = !world.copies[copy]!.shown;
  return world.page.press(button(world, copy), `pressed the ${['first', 'second'][copy]} copy's button`);
}

export async function openCopies({ open, random }: Context): Promise<World> {
  const copies = random.words(2).map((text) => ({ text, shown: false }));
  const page = await open<Props>({
    step: 'opened a page with two copies',
    render: ({ App }) =>
      copies.map(({ text }, copy) => (
        <div key={copy} data-copy>
          <App text={text} />
        </div>
      )),
  });
  for (const copy of copies) copy.shown = page.shows(copy.text);
  return { page, random, copies };
}

export const model: Model<World> = {
  steps: 24,
  start: openCopies,
  moves: {
    press: { under: 'flips', run: (world, choose) => press(world, choose([0, 0, 1])) },
    pressAtOnce: {
      under: 'flips',
      run: (world, choose) =>
        world.page.hurry(
          ...choose([
            [0, 0],
            [0, 1],
            [1, 1, 1],
          ]).map((copy) => () => press(world, copy)),
        ),
    },
    doubleClick: {
      under: 'flips',
      most: 2,
      async run(world) {
        const { page, copies } = world;
        const control = button(world, 0);
        await page.act("double-clicked the first copy's button", (user) => user.dblClick(control));
        // Where the first click replaces the button, the second may have missed.
        if (!control.isConnected) copies[0]!.shown = page.shows(copies[0]!.text);
      },
    },
    key: {
      under: 'keyboard',
      async run(world, choose) {
        await world.page.act('', () => button(world, 0).focus());
        await world.page.key(choose(['Enter', 'Space']));
        world.copies[0]!.shown = !world.copies[0]!.shown;
      },
    },
    label: {
      under: 'independent',
      when: ({ page }) => page.select('[data-copy]:last-child label[for]').length > 0,
      run({ page, copies }) {
        const label = page.select('[data-copy]:last-child label[for]')[0] as HTMLLabelElement;
        if (label.control?.localName === 'button') copies[1]!.shown = !copies[1]!.shown;
        return page.press(label, "pressed the second copy's label");
      },
    },
    newText: {
      under: 'new-text',
      async run({ page, random, copies: [first] }, choose) {
        first!.text = choose([`<b>${random.word()}</b> & Zoë`, random.words(20).join(' '), random.word()]);
        await page.setProps({}, `changed the first copy's text to ${quote(first!.text)}`);
        first!.shown ||= page.shows(first!.text);
      },
    },
    restless: restless('flips'),
  },
  expect({ page, copies }) {
    for (const { text, shown } of copies) expectText(page, text, shown);
  },
};
