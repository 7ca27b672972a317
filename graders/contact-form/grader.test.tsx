import {
  check,
  checkStrictMode,
  explore,
  describeValue,
  ensure,
  holds,
  isDisabled,
  nameOf,
  quote,
  under,
} from 'react-katas/kit';
import { model } from './model.ts';
import {
  type ContactForm,
  expectRule,
  FIELDS,
  messageOf,
  namedBoxes,
  openForm,
  submitsForm,
  validValues,
  type Values,
} from './page.ts';

function expectSent(form: ContactForm, values: Values, calls: number): void {
  ensure(form.page.loads === 0, 'no page load', 'the page reload');
  // If valid values were refused, the error says more than the missing call.
  if (form.onSubmit.calls.length < calls && form.page.all('textbox').length >= FIELDS.length)
    for (const field of FIELDS) under(`${field}-rule`, () => form.expectNoError(field));
  form.expectCalls(calls);
  const sent = form.onSubmit.calls.at(-1)?.[0] as Partial<Values> | undefined;
  ensure(
    FIELDS.every((field) => sent?.[field] === values[field]),
    `onSubmit to get ${describeValue(values)}`,
    () => describeValue(sent),
  );
}

check('three-boxes', async ({ open }) => {
  const form = await openForm(open);
  for (const field of FIELDS) form.box(field);
});

check('fields', async ({ open }) => {
  namedBoxes((await openForm(open)).page);
});

check('submit-button', async ({ open, random }) => {
  const form = await openForm(open);
  if (submitsForm(form.button())) return;
  const name = nameOf(form.button());
  await form.fillAll(validValues(random));
  await form.submit();
  ensure(
    form.onSubmit.calls.length > 0,
    'a submit button',
    `the button ${quote(name)}, which submits nothing`,
  );
});

check('submits', async ({ open, random }) => {
  const form = await openForm(open);
  const [first, second] = [validValues(random), validValues(random)];
  await form.fillAll(first);
  form.expectCalls(0);
  const label = nameOf(form.button());
  ensure(!isDisabled(form.button()), 'the submit button to be enabled', 'it disabled');
  await form.submit();
  expectSent(form, first, 1);

  // A thank-you may have taken the form's place, for a while or for good.
  await form.page.wait(10_000, '');
  form.expectCalls(1);
  if (!form.isInUse() || nameOf(form.button()) !== label) return;
  await form.page.step('filled in other valid values', () => form.fillAll(second));
  const isResting = isDisabled(form.button());
  await form.submit();
  if (isResting) form.expectCalls(1);
  else expectSent(form, second, 2);
});

check('uses-hook-form', async ({ open, random }) => {
  const form = await openForm(open);
  const values = validValues(random);
  await form.fillAll(values);
  const held = form.page.libraries.formValues();
  for (const field of FIELDS) {
    ensure(
      holds(JSON.stringify(held), values[field]),
      `a form from useForm to hold the ${field}`,
      held.length === 0 ? 'no such form' : `one that holds ${describeValue(held.at(-1))}`,
    );
  }
});

check('uses-zod', async ({ open, random }) => {
  const form = await openForm(open);
  const values = validValues(random);
  await form.fillAll(values);
  await form.submit();
  const parsed = form.page.libraries.zodParsed;
  for (const field of FIELDS) {
    ensure(
      holds(JSON.stringify(parsed), values[field]),
      `a Zod schema to parse the ${field}`,
      parsed.length === 0 ? 'no schema parse anything' : 'schemas parse only other values',
    );
  }
});

check('name-rule', async ({ open, random }) => {
  await expectRule(open, validValues(random), 'name', { bad: ['', '   '], good: [random.word(), 'Al'] });
});

check('email-rule', async ({ open, random }) => {
  const [user, host] = [random.word(), random.word()];
  await expectRule(open, validValues(random), 'email', {
    bad: [`${user}.com`, `${user}@`, `@${host}.com`, `${user}@${host}.`, `${user} x@${host}.com`, ''],
    good: [`${user}@${host}.io`, `${user}.x+1@mail.${host}.org`],
  });
});

check('message-rule', async ({ open, random }) => {
  await expectRule(open, validValues(random), 'message', {
    bad: [messageOf(random, 19), ''],
    good: [messageOf(random, 20), messageOf(random, 60)],
  });
});

check('blocks-invalid', async ({ open, random }) => {
  const form = await openForm(open);
  const values = validValues(random);
  const wrong = { name: '  ', email: random.word(), message: messageOf(random, 19) };
  await form.submit();
  form.expectCalls(0);
  await form.fillAll(values);
  for (const field of FIELDS) {
    await form.fill(field, wrong[field]);
    await form.submit();
    form.expectCalls(0);
    await form.fill(field, values[field]);
  }
  await form.page.hurry(
    () => form.fill('email', wrong.email),
    () => form.submit(),
  );
  form.expectCalls(0);

  await form.fill('email', values.email);
  await form.submit();
  await form.page.wait(10_000, '');
  const sent = form.onSubmit.calls.length;
  if (!form.isInUse()) return;
  for (const field of FIELDS) await form.fill(field, '');
  await form.submit();
  form.expectCalls(sent);
});

check('error-text', async ({ open, random }) => {
  const form = await openForm(open);
  const atFirst = FIELDS.filter((field) => form.hasError(field));
  await form.fillAll(validValues(random));
  // What reads as an error both before and after filling in is a label or a hint.
  for (const field of atFirst) form.expectNoError(field);
  await form.fill('name', '');
  await form.fill('email', random.word());
  await form.fill('message', messageOf(random, 5));
  if (!FIELDS.every((field) => form.hasError(field)) && !form.button().matches(':disabled'))
    await form.submit();
  form.expectErrors(FIELDS);

  // A near miss gets its error too. Whether it is refused at all is another rule's business.
  const values = validValues(random);
  const near = { name: '   ', email: `${random.word()}@${random.word()}.`, message: messageOf(random, 19) };
  await form.fillAll(values);
  for (const field of FIELDS) {
    await form.fill(field, near[field]);
    if (!form.hasError(field)) await form.submit();
    if (form.onSubmit.calls.length > 0) return;
    form.expectError(field);
    await form.fill(field, values[field]);
  }
});

check('live-errors', async ({ open, random }) => {
  // For each field: a wrong value, and the keys that put it right.
  const message = messageOf(random, 20);
  const attempts = [
    ['name', '', random.word().slice(0, 5)],
    ['email', `${random.word()}@`, 'ab.org'],
    ['message', message.slice(0, -1), message.slice(-1)],
  ] as const;
  for (const [field, wrong, rest] of attempts) {
    const form = await openForm(open);
    form.expectErrors([]);
    // Leaving a field that took the focus by itself may rightly bring out its error.
    const left = FIELDS.find((other) => other !== field && form.box(other) === form.page.focused);
    await form.page.type(form.box(field), rest.slice(0, 1));
    form.expectErrors(field === 'name' ? [] : [field], field === 'name' ? 'name' : left);
    await form.fill(field, wrong);
    form.expectErrors([field], left);
    await form.page.type(form.box(field), rest);
    form.expectErrors([], left);
    await form.fill(field, wrong);
    form.expectErrors([field], left);
  }
});

check('errors-go-after-submit', async ({ open, random }) => {
  const form = await openForm(open);
  const values = validValues(random);
  await form.submit();
  await form.fill('email', random.word());
  await form.fill('message', messageOf(random, 5));
  for (const [index, field] of FIELDS.entries()) {
    await form.fill(field, values[field]);
    form.expectErrors(FIELDS.slice(index + 1));
  }
});

check('empty-submit', async ({ open }) => {
  const form = await openForm(open);
  const claimsDisabled = isDisabled(form.button());
  await form.submit();
  if (claimsDisabled) form.expectCalls(0);
  else form.expectErrors(FIELDS);
});

checkStrictMode('submits', 'live-errors');

explore(model);
