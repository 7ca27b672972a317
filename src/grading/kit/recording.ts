import { sheetTexts } from '../browser/style/sheet-texts.ts';

/** Marks the controls that a step used. */
const USED = ' data-kata-used=""';
/** How many characters a replay may hold: in its style sheets, in one page, and in all its pages. */
const MOST = { css: 300_000, page: 200_000, pages: 300_000 };
const [ELEMENT, TEXT] = [1, 3];
const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const LEFT_OUT = /^(script|style|template|noscript|iframe|object|embed|link|meta|base)$/;
/** A field's attributes that tell only how it began. */
const LIVE = /^(value|checked|selected)$/;

export interface Frame {
  /** The step that is about to be taken, counted from 0. The last frame has none: it is the page that failed. */
  step?: number;
  html: string;
}

export interface Replay {
  css: string;
  frames: Frame[];
}

interface Picture {
  html: string;
  /** Where each element's name ends in `html`. */
  places: Map<Element, number>;
}

let isPaused = false;

/** For walks whose failure will be played again, since recording takes time. */
export async function unrecorded<Result>(walks: () => Promise<Result>): Promise<Result> {
  isPaused = true;
  return walks().finally(() => (isPaused = false));
}

/** The page before each step of a story, as HTML. */
export class Recording {
  readonly #body: () => HTMLElement;
  readonly #frames: (Picture & { step: number; marks: Set<number> })[] = [];

  constructor(body: () => HTMLElement) {
    this.#body = body;
  }

  before(step: number): void {
    if (isPaused) return;
    this.#frames.push({ ...pictureOf(this.#body()), step, marks: new Set() });
    // The steps nearest to the failure tell the most, so the oldest go first.
    while (this.#frames.reduce((sum, { html }) => sum + html.length, 0) > MOST.pages) this.#frames.shift();
  }

  /** The current step uses this control. */
  use(control: Element): void {
    const frame = this.#frames.at(-1);
    const place = frame?.places.get(control);
    if (place !== undefined) frame!.marks.add(place);
  }

  /** The frames so far, and the page as it is now. `css` is what the work imports. */
  replay(css: string): Replay {
    const body = this.#body();
    const frames = this.#frames.map(({ step, html, marks }) => ({
      step,
      html: [...marks]
        .sort((a, b) => b - a)
        .reduce((text, place) => text.slice(0, place) + USED + text.slice(place), html),
    }));
    return {
      css: [css, ...sheetTexts(body.ownerDocument.querySelectorAll('style'))].join('\n').slice(0, MOST.css),
      frames: [...frames, { html: pictureOf(body).html }],
    };
  }
}

/** `outerHTML` would lack what was typed and ticked, and could not say where an element is. */
function pictureOf(body: HTMLElement): Picture {
  const places = new Map<Element, number>();
  let html = '';
  const write = (element: Element): void => {
    const tag = element.localName;
    if (LEFT_OUT.test(tag) || html.length > MOST.page) return;
    html += `<${tag}`;
    places.set(element, html.length);
    const isField = tag === 'input' || tag === 'option';
    for (const name of element.getAttributeNames())
      if (!name.startsWith('data-kata-') && !(isField && LIVE.test(name)))
        html += ` ${name}="${escaped(element.getAttribute(name)!)}"`;
    const field = element as HTMLInputElement & HTMLOptionElement;
    if (tag === 'input') html += ` value="${escaped(field.value)}"${field.checked ? ' checked=""' : ''}`;
    html += tag === 'option' && field.selected ? ' selected="">' : '>';
    if (VOID.test(tag)) return;
    if (tag === 'textarea') html += escaped(field.value);
    else
      for (let node = element.firstChild; node; node = node.nextSibling) {
        const { nodeType } = node;
        if (nodeType === TEXT) html += escaped((node as Text).data);
        else if (nodeType === ELEMENT) write(node as Element);
      }
    html += `</${tag}>`;
  };
  write(body);
  return { html: html.slice(0, MOST.page), places };
}

function escaped(text: string): string {
  return text.replace(/[&<"]/g, (char) => `&#${char.charCodeAt(0)};`);
}
