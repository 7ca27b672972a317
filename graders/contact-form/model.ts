import {
  describeValue,
  EDGES,
  ensure,
  isDisabled,
  type Model,
  type Move,
  type Page,
  pressEnterIn,
  restless,
} from 'react-katas/kit';
import { type ContactForm, type Field, FIELDS, openForm, type Values } from './page.ts';

interface World {
  page: Page;
  form: ContactForm;
  /** What was typed in each field that was touched. */
  values: Partial<Values>;
  calls: number;
  isOver: boolean;
}

const GOOD: Record<Field, readonly string[]> = {
  name: EDGES.names,
  email: EDGES.emails,
  message: [
    'Hi Zoë,\nthanks a lot.\nSee you\nsoon!',
    '12345678901234567890',
    'Is 1 < 2 & "3" > 2? 100% ✓',
    'All is well here. '.repeat(14).trim(),
  ],
};
const BAD: Record<Field, readonly string[]> = {
  name: [' ', '   '],
  email: ['ann@@shop.com', 'ann@shop.com bob', 'ann@shop@x.com'],
  message: ['nineteen characters', 'Hi'],
};

const isGood = ({ values }: World, field: Field): boolean => GOOD[field].includes(values[field]!);
const isValid = (world: World): boolean => FIELDS.every((field) => isGood(world, field));
const fill = ({ form, values }: World, field: Field, text: string): Promise<void> =>
  form.fill(field, (values[field] = text));
const squeezed = (text: unknown): string => String(text).replace(/\s/g, '').toLowerCase();

/** After sending, the form may be kept, emptied or taken away. */
async function sent(world: World): Promise<void> {
  const { page, form, values } = world;
  form.expectCalls(++world.calls);
  const got = form.onSubmit.calls.at(-1)![0] as Partial<Values> | undefined;
  ensure(
    FIELDS.every((field) => squeezed(got?.[field]) === squeezed(values[field])),
    `onSubmit to get ${describeValue(values)}`,
    () => describeValue(got),
  );
  await page.wait(10_000, '');
  world.isOver = !form.isInUse();
  world.values = {};
}

const tryGood = (field: Field): Move<World> => ({
  under: `${field}-rule`,
  most: 0,
  async run(world) {
    for (const text of GOOD[field]) {
      await fill(world, field, text);
      world.form.expectNoError(field);
    }
  },
});

export const model: Model<World> = {
  steps: 20,
  stories: [['names', 'emails', 'messages', 'submit', 'mend', 'spoil', 'submit', 'mend', 'enter']],
  async start({ open }) {
    const form = await openForm(open);
    return { page: form.page, form, values: {}, calls: 0, isOver: false };
  },
  moves: {
    names: tryGood('name'),
    emails: tryGood('email'),
    messages: tryGood('message'),
    mend: {
      under: 'live-errors',
      when: (world) => !isValid(world),
      async run(world, choose) {
        const turn = choose([0, 1, 2, 3]);
        for (const field of FIELDS) if (!isGood(world, field)) await fill(world, field, GOOD[field][turn]!);
      },
    },
    spoil: {
      under: 'live-errors',
      run(world, choose) {
        const field = choose(FIELDS);
        return fill(world, field, choose(BAD[field]));
      },
    },
    twoAtOnce: {
      under: 'live-errors',
      run(world, choose) {
        const [first, second] = choose<[Field, Field]>([
          ['email', 'message'],
          ['name', 'email'],
          ['message', 'message'],
        ]);
        return world.page.hurry(
          () => fill(world, first, BAD[first][0]!),
          () => fill(world, second, GOOD[second][1]!),
        );
      },
    },
    submit: {
      under: 'submits',
      // A page may rest its button after sending.
      when: ({ form, calls }) => calls === 0 || !isDisabled(form.button()),
      async run(world) {
        if (world.calls > 0 && FIELDS.some((field) => world.values[field] === undefined)) return;
        await world.form.submit();
        if (isValid(world)) await sent(world);
      },
    },
    enter: {
      under: 'submits',
      when: ({ values }) => FIELDS.every((field) => values[field] !== undefined),
      async run(world) {
        if (world.form.box('email').localName !== 'input') return;
        await pressEnterIn(world.page, world.form.box('email'));
        if (isValid(world) && world.form.onSubmit.calls.length > world.calls) return sent(world);
        // Enter may have pressed a Clear button.
        world.isOver = (world.form.box('email') as HTMLInputElement).value === '';
      },
    },
    restless: { ...restless('live-errors'), most: 2 },
  },
  isOver: ({ isOver }) => isOver,
  expect(world) {
    const { form, values, calls } = world;
    form.expectCalls(calls);
    for (const field of FIELDS)
      if (values[field] !== undefined) form[isGood(world, field) ? 'expectNoError' : 'expectError'](field);
  },
};
