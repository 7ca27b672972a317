import { check, checkStrictMode, explore, describeValue, ensure, holds } from 'react-katas/kit';
import { expect } from 'vitest';
import { model } from './model.ts';
import { fieldName, makeInvoice, openAsItIs, openForm, totalOf } from './page.ts';

check('has-fields', async ({ open }) => {
  const form = await openForm(open);
  for (const kind of ['customer', 'deposit', 'description', 'quantity', 'price'] as const) form.field(kind);
});

check('controls', async ({ open }) => {
  const form = await openAsItIs(open);
  form.page.get('checkbox', 'business');
  form.page.get('button', 'add');
  form.page.get('button', 'save');
  expect(form.descriptions().length, 'the number of lines').toBe(1);
});

check('saves', async ({ open, random }) => {
  const form = await openForm(open);
  const invoice = { ...makeInvoice(random, 2, 'with cents'), deposit: random.int(1, 9) + 0.5 };
  await form.fillAll(invoice);
  expect(await form.save(), 'the invoice').toEqual(invoice);
});

check('add-and-remove', async ({ open, random }) => {
  const form = await openForm(open);
  const invoice = makeInvoice(random, 3);
  await form.fillAll(invoice);
  expect(form.lines(), 'the lines').toEqual(invoice.lines);
  await form.press('add');
  expect(form.descriptions(), 'the descriptions').toEqual([
    ...invoice.lines.map((line) => line.description),
    '',
  ]);
  await form.remove(3);
  await form.remove(1);
  expect(form.lines(), 'the lines').toEqual(invoice.lines.toSpliced(1, 1));
  await form.remove(0);
  expect(form.lines(), 'the lines').toEqual(invoice.lines.slice(2));
  expect((await form.save()).lines, 'the saved lines').toEqual(invoice.lines.slice(2));
});

check('keeps-one-line', async ({ open, random }) => {
  const form = await openForm(open);
  const description = random.word();
  await form.fill('description', description);
  if (form.page.all('button', 'remove').length > 0) await form.remove(0);
  expect(form.descriptions(), 'the descriptions').toEqual([description]);
});

check('total', async ({ open, random }) => {
  const form = await openForm(open);
  const invoice = makeInvoice(random, 2, 'with cents');
  const { lines } = invoice;
  await form.fillAll(invoice);
  form.expectTotal(totalOf(lines));
  lines[0]!.quantity = 8;
  await form.fill('quantity', 8, 0);
  form.expectTotal(totalOf(lines));
  await form.remove(1);
  form.expectTotal(totalOf(lines.slice(0, 1)));
});

check('total-with-blanks', async ({ open, random }) => {
  const form = await openForm(open);
  const invoice = makeInvoice(random, 2);
  await form.fillAll(invoice);
  await form.fill('quantity', '', 0);
  form.expectTotal(totalOf(invoice.lines.slice(1)));
  await form.fill('price', '', 1);
  form.expectTotal(0);
});

check('marks-wrong-fields', async ({ open, random }) => {
  const form = await openForm(open);
  await form.fillAll(makeInvoice(random, 2));
  await form.fill('customer', '');
  await form.fill('description', '', 1);
  await form.expectRefused(fieldName('customer'), fieldName('description', 1));
  await form.fill('customer', random.word());
  await form.expectRefused(fieldName('description', 1));
});

check('number-rules', async ({ open, random }) => {
  const form = await openForm(open);
  await form.fillAll(makeInvoice(random, 2));
  for (const quantity of [0, 1.5, '']) {
    await form.fill('quantity', quantity, 1);
    await form.expectRefused(fieldName('quantity', 1));
  }
  await form.fill('quantity', 1, 1);
  await form.fill('price', -0.5, 1);
  await form.expectRefused(fieldName('price', 1));
  await form.fill('price', 0, 1);
  await form.fill('deposit', -0.5);
  await form.expectRefused(fieldName('deposit'));
  await form.fill('deposit', 0);
  await form.save();
});

check('vat', async ({ open, random }) => {
  const form = await openForm(open);
  ensure(form.fields('VAT').length === 0, 'no VAT field before Business is ticked', 'one');
  await form.fillAll(makeInvoice(random, 1));
  await form.setBusiness(true);
  form.field('VAT');
  await form.expectRefused(fieldName('VAT'));
  const vatNumber = `GB${random.int(100_000_000, 999_999_999)}`;
  await form.fill('VAT', vatNumber);
  expect((await form.save()).vatNumber, 'the saved VAT number').toBe(vatNumber);
});

check('vat-unticked', async ({ open, random }) => {
  for (const vatNumber of ['', `GB${random.int(100_000_000, 999_999_999)}`]) {
    const form = await openForm(open);
    await form.fillAll(makeInvoice(random, 1));
    await form.setBusiness(true);
    await (vatNumber === '' ? form.press('save') : form.fill('VAT', vatNumber));
    await form.setBusiness(false);
    ensure(form.fields('VAT').length === 0, 'the VAT field to go', 'it still there');
    const sent = await form.save();
    ensure(sent.vatNumber === undefined, 'an invoice with no VAT number', describeValue(sent));
  }
});

check('deposit', async ({ open, random }) => {
  const form = await openForm(open);
  const invoice = makeInvoice(random, 2);
  const total = totalOf(invoice.lines);
  await form.fillAll({ ...invoice, deposit: total + 1 });
  await form.expectRefused(fieldName('deposit'));
  await form.fill('deposit', total);
  await form.save();
});

check('deposit-to-the-cent', async ({ open, random }) => {
  const form = await openForm(open);
  const invoice = makeInvoice(random, 1);
  // In binary, three times each of these prices is a hair under the true total.
  const price = random.pick([0.7, 1.15, 1.2, 2.3]);
  Object.assign(invoice.lines[0]!, { quantity: 3, price });
  await form.fillAll({ ...invoice, deposit: Number((3 * price + 0.01).toFixed(2)) });
  await form.expectRefused(fieldName('deposit'));
  await form.fill('deposit', Number((3 * price).toFixed(2)));
  await form.save();
});

check('deposit-rechecked', async ({ open, random }) => {
  const form = await openForm(open);
  const lines = [{ description: random.word(), quantity: 1, price: 10 }];
  await form.fillAll({ customer: random.word(), lines, deposit: 0 });
  for (const [deposit, kind, value] of [
    [15, 'deposit', 10],
    [20, 'quantity', 2],
    [50, 'price', 30],
  ] as const) {
    await form.fill('deposit', deposit);
    await form.expectRefused(fieldName('deposit'));
    await form.fill(kind, value);
    form.expectMarked();
  }
});

check('uses-hook-form', async ({ open, random }) => {
  const form = await openForm(open);
  const invoice = makeInvoice(random, 2);
  await form.fillAll(invoice);
  const held = form.page.libraries.formValues();
  for (const value of [invoice.customer, ...invoice.lines.map((line) => line.description)]) {
    ensure(
      holds(JSON.stringify(held), value),
      `a form from useForm to hold ${describeValue(value)}`,
      held.length === 0 ? 'no such form' : `one that holds ${describeValue(held.at(-1))}`,
    );
  }
});

checkStrictMode('controls', 'saves');

explore(model);
