import {
  type Context,
  describeValue,
  ensure,
  hasTiedMessage,
  holds,
  isNamed,
  listOf,
  nameOf,
  type Page,
  type Random,
  type Spy,
  spy,
} from 'react-katas/kit';

export interface Line {
  description: string;
  quantity: number;
  price: number;
}

export interface Invoice {
  customer: string;
  vatNumber?: string;
  lines: Line[];
  deposit: number;
}

const LINE_FIELDS = ['description', 'quantity', 'price'] as const;
const KINDS = ['customer', 'VAT', 'deposit', ...LINE_FIELDS] as const;
export type Kind = (typeof KINDS)[number];

/** Prices are whole or in quarters, which add up exactly, and totals stay under 1,000. */
export function makeInvoice(random: Random, lines: number, prices?: 'with cents'): Invoice {
  return {
    customer: random.word(),
    lines: Array.from({ length: lines }, () => ({
      description: random.word(),
      quantity: random.int(2, 5),
      price: random.int(5, 30) + (prices ? random.pick([0.25, 0.5, 0.75]) : 0),
    })),
    deposit: 0,
  };
}

export function totalOf(lines: Line[]): number {
  return lines.reduce((sum, { quantity, price }) => sum + quantity * price, 0);
}

/** Adds the first line where there is none, which only `controls` minds. */
export async function openForm(open: Context['open']): Promise<InvoiceForm> {
  const form = await openAsItIs(open);
  if (form.descriptions().length === 0 && form.page.all('button', 'add').length > 0) await form.press('add');
  return form;
}

export async function openAsItIs(open: Context['open']): Promise<InvoiceForm> {
  const onSubmit = spy();
  return new InvoiceForm(await open<object>({ props: { onSubmit } }), onSubmit);
}

/** How failures name a field. Lines count from 0 in code, and from 1 for the reader. */
export function fieldName(kind: Kind, line = 0): string {
  if (kind === 'VAT') return 'the VAT number';
  return LINE_FIELDS.some((field) => field === kind) ? `the ${kind} of line ${line + 1}` : `the ${kind}`;
}

export class InvoiceForm {
  readonly #kinds = new WeakMap<Element, Kind | undefined>();

  constructor(
    readonly page: Page,
    readonly onSubmit: Spy<unknown[], void>,
  ) {}

  fields(kind: Kind): HTMLInputElement[] {
    const boxes = this.page.select(
      'input:not([type="checkbox"], [type="submit"], [type="button"]), textarea',
    );
    return boxes.filter((box) => {
      if (!this.#kinds.has(box)) this.#kinds.set(box, kindOf(box));
      return this.#kinds.get(box) === kind;
    }) as HTMLInputElement[];
  }

  field(kind: Kind, line = 0): HTMLInputElement {
    const fields = this.fields(kind);
    if (fields.length === 0) this.page.get('textbox', kind);
    const field = fields[line];
    ensure(field, `a field for ${fieldName(kind, line)}`, `${fields.length} named "${kind}"`);
    return field;
  }

  fill(kind: Kind, value: string | number, line = 0): Promise<void> {
    const name = fieldName(kind, line);
    const step = value === '' ? `cleared ${name}` : `set ${name} to ${describeValue(value)}`;
    return this.page.fill(this.field(kind, line), String(value), step);
  }

  fillAll({ customer, lines, deposit }: Invoice): Promise<void> {
    const told = lines.map(({ description, quantity, price }) => `${quantity} ${description} at ${price}`);
    return this.page.step(
      `filled in an invoice for ${listOf(told)}, with a deposit of ${deposit}`,
      async () => {
        await this.fill('customer', customer);
        await this.fill('deposit', deposit);
        for (let added = 1; added < lines.length; added++) await this.press('add');
        for (const [index, line] of lines.entries()) {
          for (const kind of LINE_FIELDS) await this.fill(kind, line[kind], index);
        }
      },
    );
  }

  press(name: 'add' | 'save'): Promise<void> {
    return this.page.press(this.page.get('button', name));
  }

  async remove(line: number): Promise<void> {
    const buttons = this.page.all('button', 'remove');
    const button = buttons[line];
    ensure(button, 'a Remove button on each line', `${buttons.length} in all`);
    await this.page.press(button, `removed line ${line + 1}`);
    await this.page.confirm();
  }

  setBusiness(ticked: boolean): Promise<void> {
    return this.page.press(
      this.page.get('checkbox', 'business'),
      `${ticked ? 'ticked' : 'unticked'} Business`,
    );
  }

  descriptions(): string[] {
    return this.fields('description').map(({ value }) => value);
  }

  lines(): Line[] {
    return this.descriptions().map((description, line) => ({
      description,
      quantity: Number(this.field('quantity', line).value),
      price: Number(this.field('price', line).value),
    }));
  }

  expectTotal(total: number): void {
    const amount = total.toFixed(2);
    const pattern = new RegExp(`\\btotal ?: ?[^\\d\\s-]{0,3} ?${amount.replace('.', '\\.')}(?!\\d)`, 'i');
    ensure(this.page.shows(pattern), `"Total: ${amount}"`, () => {
      const shown = /\btotal\b.{0,10}?(\d[\d.,]*|NaN)/gi;
      return listOf(Array.from(this.page.text().matchAll(shown), ([text]) => `"${text}"`));
    });
  }

  /** Just these fields, as `fieldName` calls them, are marked. */
  expectMarked(...wrong: string[]): void {
    const invalid = KINDS.flatMap((kind) =>
      this.fields(kind).map((field, line) => ({ field, name: fieldName(kind, line) })),
    ).filter(({ field }) => field.getAttribute('aria-invalid') === 'true');
    const names = invalid.map(({ name }) => name);
    ensure(
      names.length === wrong.length && wrong.every((name) => names.includes(name)),
      `aria-invalid="true" on ${wrong.length === 0 ? 'no field' : `just ${listOf(wrong)}`}`,
      `it on ${listOf(names)}`,
    );
    for (const { field, name } of invalid) {
      ensure(
        hasTiedMessage(field),
        `a message tied to ${name} by aria-describedby or aria-errormessage`,
        'none shown',
      );
      const ids =
        `${field.getAttribute('aria-describedby') ?? ''} ${field.getAttribute('aria-errormessage') ?? ''}`.split(
          ' ',
        );
      const messages = this.page.select('[id]').filter(({ id }) => ids.includes(id));
      ensure(
        new Set(messages.map(({ id }) => id)).size === messages.length,
        `a message of its own tied to ${name}`,
        'several messages with one id, of which only the first counts',
      );
    }
  }

  async expectRefused(...wrong: string[]): Promise<void> {
    await this.press('save');
    ensure(this.onSubmit.calls.length === 0, 'no call of onSubmit', 'one');
    this.expectMarked(...wrong);
  }

  /** Presses Save, and gives what was sent, less any extra properties. */
  async save(): Promise<Invoice> {
    await this.press('save');
    ensure(this.page.loads === 0, 'no page load', 'the page reload');
    const { calls } = this.onSubmit;
    ensure(
      calls.length === 1,
      'one call of onSubmit',
      () => `${calls.length} calls, and ${this.page.describe()}`,
    );
    const sent = calls[0]![0] as Invoice | undefined;
    ensure(Array.isArray(sent?.lines), 'an invoice with an array of lines', () => describeValue(sent));
    return {
      customer: sent.customer,
      lines: sent.lines.map(
        (line: Line | undefined) =>
          ({ description: line?.description, quantity: line?.quantity, price: line?.price }) as Line,
      ),
      deposit: sent.deposit,
      ...(sent.vatNumber && { vatNumber: sent.vatNumber }),
    };
  }
}

/** The first of the brief's words in a field's name, since an error inside a label can add others. */
function kindOf(box: HTMLElement): Kind | undefined {
  const name = nameOf(box).toLowerCase();
  const inName = KINDS.filter((kind) => holds(name, kind));
  if (inName.includes('VAT')) return 'VAT';
  return (
    inName.sort((a, b) => name.indexOf(a) - name.indexOf(b))[0] ?? KINDS.find((kind) => isNamed(box, kind))
  );
}
