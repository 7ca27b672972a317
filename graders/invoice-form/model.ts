import {
  type Model,
  type Move,
  type Page,
  pressEnterIn,
  type Random,
  restless,
  under,
} from 'react-katas/kit';
import { expect } from 'vitest';
import {
  fieldName,
  type Invoice,
  type InvoiceForm,
  type Kind,
  type Line,
  makeInvoice,
  openForm,
  totalOf,
} from './page.ts';

interface World {
  page: Page;
  form: InvoiceForm;
  random: Random;
  /** It has a VAT number while Business is ticked. */
  invoice: Invoice;
}

const cents = (amount: number): number => Math.round(amount * 100);

/** The fields that must be marked, and those whose marks may wait for the others. */
function wrongIn({ form, invoice }: World): string[] {
  const first = [
    ...(invoice.customer === '' ? [fieldName('customer')] : []),
    ...invoice.lines.flatMap(({ description, quantity }, line) => [
      ...(description === '' ? [fieldName('description', line)] : []),
      ...(quantity < 1 ? [fieldName('quantity', line)] : []),
    ]),
  ];
  const later: Kind[] = [
    ...(invoice.vatNumber === '' ? ['VAT' as const] : []),
    ...(cents(invoice.deposit) > cents(totalOf(invoice.lines)) ? ['deposit' as const] : []),
  ];
  const isMarked = (kind: Kind): boolean => form.field(kind).getAttribute('aria-invalid') === 'true';
  const due =
    first.length > 0
      ? later.filter(isMarked)
      : later.length > 1 && later.some(isMarked)
        ? later.filter(isMarked)
        : later;
  return [...first, ...due.map((kind) => fieldName(kind))];
}

const setLine = <Key extends keyof Line>(kind: Key, check: string, values: Line[Key][]): Move<World> => ({
  under: check,
  run({ form, invoice: { lines } }, choose) {
    const value = choose(values);
    const line = choose(lines.toReversed());
    return form.fill(kind, (line[kind] = value), lines.indexOf(line));
  },
});

export const model: Model<World> = {
  steps: 30,
  stories: [
    ['removeLine', 'cents', 'save'],
    ['removeLine', 'cents', 'save'],
    [
      'addLine',
      'description',
      'save',
      'removeLine',
      'save',
      'description',
      'business',
      'save',
      'vat',
      'deposit',
      'removeLine',
      'save',
      'noDeposit',
      'business',
      'save',
    ],
    [
      'business',
      'vat',
      'business',
      'business',
      'vat',
      'price',
      'quantity',
      'addLine',
      'removeLine',
      'deposit',
      'enter',
      'save',
    ],
  ],
  async start({ open, random }) {
    const form = await openForm(open);
    const invoice = { ...makeInvoice(random, 2, 'with cents'), customer: "Zoë O'Neil" };
    await form.fillAll(invoice);
    return { page: form.page, form, random, invoice };
  },
  moves: {
    addLine: {
      under: 'add-and-remove',
      when: ({ invoice }) => invoice.lines.length < 4,
      async run({ form, invoice: { lines } }) {
        const line = { ...lines[0]!, quantity: 1, price: 0.1 };
        await form.press('add');
        for (const kind of ['description', 'quantity', 'price'] as const)
          await form.fill(kind, line[kind], lines.length);
        lines.push(line);
      },
    },
    removeLine: {
      under: 'add-and-remove',
      when: ({ invoice }) => invoice.lines.length > 1,
      run({ form, invoice: { lines } }, choose) {
        const line = lines.indexOf(choose(lines));
        lines.splice(line, 1);
        return form.remove(line);
      },
    },
    description: setLine('description', 'marks-wrong-fields', ['', 'A', '0']),
    quantity: setLine('quantity', 'total', [12, 0, 1]),
    price: setLine('price', 'total', [19.99, 0, 0.07]),
    deposit: {
      under: 'deposit',
      run: ({ form, invoice }, choose) =>
        form.fill('deposit', (invoice.deposit = (cents(totalOf(invoice.lines)) + choose([0, 0, 1])) / 100)),
    },
    cents: {
      under: 'deposit-to-the-cent',
      most: 0,
      async run({ form, invoice }, choose) {
        // In binary, 1.1 × 100 is a hair over 110, and 4.35 × 100 a hair under 435.
        const price = choose([1.1, 4.35]);
        Object.assign(invoice.lines[0]!, { quantity: 1, price });
        for (const [kind, value] of [
          ['quantity', 1],
          ['price', price],
          ['deposit', (invoice.deposit = price)],
        ] as const)
          await form.fill(kind, value);
      },
    },
    noDeposit: {
      under: 'deposit',
      most: 0,
      run: ({ form, invoice }) => form.fill('deposit', (invoice.deposit = 0)),
    },
    business: {
      under: 'vat-unticked',
      async run({ form, invoice }) {
        await form.setBusiness(invoice.vatNumber === undefined);
        // The field may come back with what it held.
        if (invoice.vatNumber === undefined) invoice.vatNumber = form.field('VAT').value;
        else delete invoice.vatNumber;
      },
    },
    vat: {
      under: 'vat',
      when: ({ invoice }) => invoice.vatNumber !== undefined,
      run: ({ form, invoice }) => form.fill('VAT', (invoice.vatNumber = 'DE123456789')),
    },
    save: {
      under: 'marks-wrong-fields',
      async run(world) {
        const { form, invoice } = world;
        if (wrongIn(world).length === 0) {
          const saved = await form.save();
          return under('saves', () => expect(saved, 'the invoice').toEqual(invoice));
        }
        await form.press('save');
        expect(form.onSubmit.calls.length, 'the number of onSubmit calls').toBe(0);
        form.expectMarked(...wrongIn(world));
      },
    },
    enter: {
      under: 'add-and-remove',
      most: 1,
      run: ({ page, form }) => pressEnterIn(page, form.field('customer')),
    },
    restless: { ...restless('saves'), most: 1 },
  },
  isOver: ({ form }) => form.onSubmit.calls.length > 0,
  expect({ form, invoice }) {
    expect(form.lines(), 'the lines').toEqual(invoice.lines);
    under('total', () => form.expectTotal(totalOf(invoice.lines)));
  },
};
