import { readFileSync } from 'node:fs';
import * as taffy from 'taffy-layout/wasm';
import { displayOf } from '../../style/computed.ts';
import { longhandOf } from '../../style/longhand.ts';
import { SCREEN } from '../../style/media.ts';
import { isClosedDetails, isRemoved } from '../../style/shown.ts';
import { type BoxStyle, boxStyleOf } from './box-style.ts';
import type { Guesses } from './guesses.ts';

/** A box as Taffy placed it, from the corner of the box that holds it, before any scrolling or transform. */
export interface Box {
  /** Absent for the window, and for a line of text. */
  element?: Element;
  parent?: Box;
  children: Box[];
  floats: boolean;
  x: number;
  y: number;
  width: number;
  height: number;
  border: taffy.Rect<number>;
  paddingBottom: number;
  marginBottom: number;
}

interface Draft {
  element?: Element;
  style: BoxStyle;
  children: Draft[];
  text?: { width: number; lineHeight: number };
}

/** The sizes of what has no text of its own to measure, in letters and lines. */
const REPLACED = new Map(
  Object.entries({
    input: 20,
    select: 10,
    textarea: 20,
    img: 2,
    svg: 2,
    canvas: 30,
    video: 30,
    progress: 20,
  }),
);
const TABLE_ROW = { display: taffy.Display.Flex };
const TEXT = 3;
let isLoaded = false;

/** Lays a document out with Taffy, whose WebAssembly is read from `engineFile` when it is first needed. */
export function layOut(document: Document, guesses: Guesses, engineFile: string): Map<Element, Box> {
  if (!isLoaded) taffy.initSync({ module: readFileSync(engineFile) });
  isLoaded = true;
  const root: Draft = { style: { display: taffy.Display.Block, size: SCREEN }, children: [] };
  root.children.unshift(...draftsOf(document.documentElement, guesses, { absolute: root, fixed: root }));

  const tree = new taffy.TaffyTree();
  try {
    tree.disableRounding();
    const nodes = new Map<Draft, bigint>();
    const add = (draft: Draft): bigint => {
      const style = new taffy.Style(draft.style);
      const node = draft.text
        ? tree.newLeafWithContext(style, draft.text)
        : tree.newWithChildren(style, draft.children.map(add));
      style.free();
      nodes.set(draft, node);
      return node;
    };
    tree.computeLayoutWithMeasure(add(root), SCREEN, measureText);

    const boxes = new Map<Element, Box>();
    const read = (draft: Draft, parent?: Box): Box => {
      const layout = tree.getLayout(nodes.get(draft)!);
      const { x, y, width, height, border, paddingBottom, marginBottom } = layout;
      layout.free();
      const { element, style } = draft;
      const floats = style.position === taffy.Position.Absolute;
      const box: Box = {
        element,
        parent,
        children: [],
        floats,
        x,
        y,
        width,
        height,
        border,
        paddingBottom,
        marginBottom,
      };
      box.children = draft.children.map((child) => read(child, box));
      if (element) boxes.set(element, box);
      return box;
    };
    read(root);
    return boxes;
  } finally {
    tree.free();
  }
}

const measureText: taffy.MeasureFunction = (known, room, _node, text: Draft['text'], style) => {
  style.free();
  if (!text) return { width: 0, height: 0 };
  const width =
    known.width ??
    Math.min(
      text.width,
      room.width === 'max-content' ? Infinity : room.width === 'min-content' ? 100 : room.width,
    );
  return { width, height: Math.ceil(text.width / Math.max(width, 100) - 0.001) * text.lineHeight };
};

/** The boxes that positioned elements are placed against. */
type Anchors = Record<'absolute' | 'fixed', Draft>;

/** An element's boxes in its parent: none when it is hidden or placed elsewhere, and many for `display: contents`. */
function draftsOf(element: Element, guesses: Guesses, outer: Anchors): Draft[] {
  if (isRemoved(element)) return [];
  if (displayOf(element) === 'contents') return contentOf(element, guesses, outer);
  const draft: Draft = { element, style: boxStyleOf(element, guesses), children: [] };
  const position = longhandOf(element, 'position');
  const holdsAll =
    /[^ ]/.test(
      ['transform', 'translate'].map((one) => longhandOf(element, one).replace('none', '')).join(''),
    ) ||
    /strict|content|layout|paint|transform/.test(
      longhandOf(element, 'contain') + longhandOf(element, 'will-change'),
    );
  const anchors = {
    absolute: holdsAll || !['', 'static'].includes(position) ? draft : outer.absolute,
    fixed: holdsAll ? draft : outer.fixed,
  };
  const letters = REPLACED.get(element.localName);
  if (letters)
    draft.text = {
      width: letters * guesses.letterWidth(element),
      lineHeight:
        guesses.lineHeight(element) *
        (element.localName === 'textarea' ? (element as HTMLTextAreaElement).rows : 1),
    };
  else draft.children.unshift(...contentOf(element, guesses, anchors));
  if (element.localName === 'tr') Object.assign(draft.style, TABLE_ROW);
  if (element.localName === 'table' || displayOf(element).startsWith('table'))
    draft.style.paddingTop = guesses.slack('a table');
  if (draft.style.size!.width === 'auto' && element.matches('table, legend, [popover]')) {
    // These are as wide as their text.
    draft.style.size!.width = `${guesses.share}%`;
  }
  if (displayOf(element) === 'inline' && !draft.text && !isBlockified(element)) {
    // An inline box takes no size, and its upper and lower edges take no room.
    const { position: kept, inset } = draft.style;
    draft.style = { position: kept, ...(inset && { inset }) };
  }
  // Taffy places a positioned box against its parent, so it is moved under what it is really placed against.
  const isPlaced =
    (position === 'absolute' || position === 'fixed') &&
    (draft.style.inset!.top !== 'auto' || draft.style.inset!.bottom !== 'auto');
  if (!isPlaced) return [draft];
  outer[position].children.push(draft);
  return [];
}

function isBlockified(element: Element): boolean {
  return (
    /flex|grid/.test(displayOf(element.parentElement ?? element)) ||
    /absolute|fixed/.test(longhandOf(element, 'position'))
  );
}

/** Taffy has no lines of text, so each run of inline content becomes a row that wraps. */
function contentOf(parent: Element, guesses: Guesses, anchors: Anchors): Draft[] {
  const drafts: Draft[] = [];
  const hasLines = !/flex|grid/.test(displayOf(parent)) && parent.localName !== 'tr';
  let line: Draft | undefined;
  const addInline = (draft: Draft): void => {
    if (!hasLines) return void drafts.push(draft);
    if (!line) {
      const style = {
        display: taffy.Display.Flex,
        flexWrap: taffy.FlexWrap.Wrap,
        minHeight: guesses.lineHeight(parent),
      };
      drafts.push((line = { style, children: [] }));
    }
    line.children.push(draft);
  };
  let letters = 0;
  const endText = (): void => {
    if (letters > 0)
      addInline({
        style: {},
        children: [],
        text: { width: letters * guesses.letterWidth(parent), lineHeight: guesses.lineHeight(parent) },
      });
    letters = 0;
  };
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (node.nodeType === TEXT && !isClosedDetails(parent)) letters += (node as Text).data.trim().length;
    if (!('localName' in node)) continue;
    endText();
    for (const draft of draftsOf(node as Element, guesses, anchors)) {
      if (draft.style.position === taffy.Position.Absolute) drafts.push(draft);
      else if (draft.element?.localName === 'br') line = undefined;
      else if (isInline(draft)) addInline(draft);
      else {
        line = undefined;
        drafts.push(draft);
      }
    }
  }
  endText();
  return drafts;
}

/** An inline element that holds a block is laid out as one. */
function isInline({ element, children, style }: Draft): boolean {
  const display = element && style.float === undefined ? displayOf(element) : '';
  return display === 'inline' ? children.every((child) => !child.element) : display.startsWith('inline');
}
