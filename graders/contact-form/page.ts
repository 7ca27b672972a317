import {
  type Context,
  ensure,
  hasTiedMessage,
  isNamed,
  isShown,
  listOf,
  nameOf,
  type Page,
  quote,
  type Random,
  type Spy,
  spy,
} from 'react-katas/kit';

export const FIELDS = ['name', 'email', 'message'] as const;
export type Field = (typeof FIELDS)[number];
export type Values = Record<Field, string>;

const PHRASES = {
  name: ['name is required'],
  email: ['valid email', 'invalid email'],
  message: ['at least 20'],
};

export function validValues(random: Random, messageLength = 40): Values {
  return {
    name: random
      .words(2)
      .map((word) => word.replace(/^./, (first) => first.toUpperCase()))
      .join(' '),
    email: `${random.word()}@${random.word()}.com`,
    message: messageOf(random, messageLength),
  };
}

/** Words with spaces between them and none at the ends, where counting them is free. */
export function messageOf(random: Random, length: number): string {
  return random
    .words(Math.ceil(length / 5))
    .join(' ')
    .slice(0, length)
    .replace(/ $/, 's');
}

export async function openForm(open: Context['open']): Promise<ContactForm> {
  const onSubmit = spy();
  return new ContactForm(await open<object>({ props: { onSubmit } }), onSubmit);
}

export class ContactForm {
  #boxes: HTMLElement[] = [];

  constructor(
    readonly page: Page,
    readonly onSubmit: Spy<unknown[], void>,
  ) {}

  box(field: Field): HTMLElement {
    if (this.#boxes.length === 0 || !this.#boxes.every((box) => box.isConnected && isShown(box))) {
      this.#boxes = findBoxes(this.page);
    }
    return this.#boxes[FIELDS.indexOf(field)]!;
  }

  /** A form's own submit button is best, but one that submits from its onClick will do. */
  findButton(): HTMLElement | undefined {
    const rank = (button: HTMLElement): number =>
      (submitsForm(button) ? 4 : 0) +
      (isNamed(button, ['send', 'submit']) ? 2 : 0) +
      (button.getAttribute('type') === 'submit' ? 1 : 0);
    return this.page
      .all('button')
      .filter(
        (button) => button.getAttribute('type') !== 'reset' && !isNamed(button, /^\W*(reset|clear|cancel)/i),
      )
      .sort((a, b) => rank(b) - rank(a))[0];
  }

  button(): HTMLElement {
    const button = this.findButton();
    ensure(button, 'a submit button', 'none');
    return button;
  }

  /** After sending, a thank-you may have taken the form's place. */
  isInUse(): boolean {
    const boxes = this.page.all('textbox').filter((box) => !box.matches(':disabled, [readonly]'));
    return this.findButton() !== undefined && boxes.length >= FIELDS.length;
  }

  submit(): Promise<void> {
    return this.page.press(this.button());
  }

  fill(field: Field, text: string): Promise<void> {
    const value =
      field === 'message' ? `a message of ${text.length} characters` : `the ${field} ${quote(text)}`;
    return this.page.fill(this.box(field), text, text === '' ? `cleared the ${field}` : `entered ${value}`);
  }

  fillAll(values: Values): Promise<void> {
    return this.page.step('filled in a valid name, email and message', async () => {
      for (const field of FIELDS) await this.fill(field, values[field]);
    });
  }

  hasError(field: Field): boolean {
    if (this.page.shows(PHRASES[field])) return true;
    const box = this.box(field);
    return box.getAttribute('aria-invalid') === 'true' && hasTiedMessage(box);
  }

  expectError(field: Field): void {
    ensure(
      this.hasError(field),
      `an error for the ${field}: "${PHRASES[field][0]}", or text tied to a field with aria-invalid="true"`,
      () => this.page.describe(),
    );
  }

  expectNoError(field: Field): void {
    ensure(!this.hasError(field), `no error for the ${field}`, () => `one, in ${this.page.describe()}`, {
      about: 'absence',
    });
  }

  /** Just these fields have an error. `unless` names one that is left out of account. */
  expectErrors(wrong: readonly Field[], unless?: Field): void {
    for (const field of FIELDS) {
      if (wrong.includes(field)) this.expectError(field);
      else if (field !== unless) this.expectNoError(field);
    }
  }

  expectCalls(count: number): void {
    const times = (calls: number): string => ['no call', 'one call'][calls] ?? `${calls} calls`;
    const { length } = this.onSubmit.calls;
    ensure(length === count, `${times(count)} of onSubmit`, times(length));
  }
}

/** Tries values in a form that is otherwise valid. The form need not show errors yet. */
export async function expectRule(
  open: Context['open'],
  values: Values,
  field: Field,
  { bad, good }: { bad: string[]; good: string[] },
): Promise<void> {
  const form = await openForm(open);
  // What reads as an error from the start is a label or a hint, and tells nothing.
  const isStanding = form.hasError(field);
  let showsErrors = false;
  await form.fillAll(values);
  for (const text of bad) {
    await form.fill(field, text);
    if (isStanding || !form.hasError(field)) {
      await form.submit();
      ensure(form.onSubmit.calls.length === 0, `the ${field} to be refused`, 'a call of onSubmit');
    }
    showsErrors ||= !isStanding && form.hasError(field);
  }
  if (showsErrors) {
    for (const text of good) {
      await form.fill(field, text);
      form.expectNoError(field);
    }
    return;
  }
  const sends = async (text: string): Promise<boolean> => {
    const fresh = await openForm(open);
    await fresh.fillAll(values);
    if (text !== values[field]) await fresh.fill(field, text);
    await fresh.submit();
    return fresh.onSubmit.calls.length > 0;
  };
  // A form that sends nothing at all fails another check.
  if (!(await sends(values[field]))) return;
  for (const text of good) ensure(await sends(text), `the ${field} to be accepted`, 'no call of onSubmit');
}

export function submitsForm(button: HTMLElement): boolean {
  const { type, form } = button as HTMLInputElement;
  return (type === 'submit' || type === 'image') && Boolean(form);
}

/** Three boxes that lack their names are still told apart, as by a user who sees them, so that only `fields` fails. */
function findBoxes(page: Page): HTMLElement[] {
  const boxes = page.all('textbox');
  ensure(
    boxes.length >= FIELDS.length,
    'three text fields, for Name, Email and Message',
    ['none', 'one', 'two'][boxes.length] ?? '',
  );
  const named = FIELDS.map((field) => page.all('textbox', field)[0]);
  if (boxes.length > FIELDS.length || named.every(Boolean)) return namedBoxes(page);
  const own = named.map((box, index) => (named.indexOf(box) === index ? box : undefined));
  const rest = boxes.filter((box) => !own.includes(box));
  return own.map((box) => box ?? rest.shift()!);
}

/** One box for each field. "name@example.com" and errors inside labels make names overlap, so take the best fit. */
export function namedBoxes(page: Page): HTMLElement[] {
  const [names, emails, messages] = FIELDS.map((field) => {
    const boxes = page.all('textbox', field);
    return boxes.length > 0 ? boxes : [page.get('textbox', field)];
  }) as [HTMLElement[], HTMLElement[], HTMLElement[]];
  const misfit = (boxes: HTMLElement[]): number =>
    boxes.reduce((sum, box, index) => {
      const place = nameOf(box).toLowerCase().indexOf(FIELDS[index]!);
      return sum + (place < 0 ? 1000 : place);
    }, 0);
  const [best] = names
    .flatMap((name) => emails.flatMap((email) => messages.map((message) => [name, email, message])))
    .filter((boxes) => new Set(boxes).size === FIELDS.length)
    .sort((a, b) => misfit(a) - misfit(b));
  ensure(
    best,
    'a field each for Name, Email and Message',
    () => `only ${listOf(page.all('textbox').map((box) => quote(nameOf(box))))}`,
  );
  return best;
}
