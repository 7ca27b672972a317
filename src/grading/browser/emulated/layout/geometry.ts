import type { Measures } from '../../sight.ts';
import { styleOf } from '../../style/cascade.ts';
import { longhandOf, pixelsOf } from '../../style/longhand.ts';
import { splitValue } from '../../style/split-value.ts';
import { Guesses } from './guesses.ts';
import { type Box, layOut } from './lay-out.ts';

const NOTHING: Measures = {
  top: 0,
  left: 0,
  width: 0,
  height: 0,
  clientWidth: 0,
  clientHeight: 0,
  clientTop: 0,
  scrollHeight: 0,
};

/** One layout of a document. Scrolling moves nothing in it, so that is read when a place is asked for. */
export class Geometry {
  readonly guesses: Guesses;
  readonly #boxes: Map<Element, Box>;

  constructor(document: Document, level: 'low' | 'high', engineFile: string) {
    this.guesses = new Guesses(level);
    this.#boxes = layOut(document, this.guesses, engineFile);
  }

  measure(element: Element, name: keyof Measures): number {
    const box = this.#boxes.get(element);
    if (!box) return NOTHING[name];
    const { width, height, border } = box;
    const clientHeight = height - border.top - border.bottom;
    if (name === 'top' || name === 'left') return this.#placeOf(box)[name];
    if (name === 'scrollHeight') return Math.max(clientHeight, this.#reachOf(box, true) - border.top);
    return {
      width,
      height,
      clientHeight,
      clientWidth: width - border.left - border.right,
      clientTop: border.top,
    }[name];
  }

  /** Whether an element moves when `scroller` is scrolled. One that is placed against something outside it does not. */
  scrollsWith(element: Element, scroller: Element): boolean {
    let box = this.#boxes.get(element);
    while (box && box.element !== scroller) box = box.parent;
    return box !== undefined;
  }

  #placeOf(box: Box): Pick<Measures, 'top' | 'left'> {
    if (!box.parent) return { top: 0, left: 0 };
    const outer = this.#placeOf(box.parent);
    const [across, down] = this.#shiftOf(box);
    const top = outer.top - (box.parent.element?.scrollTop ?? 0) + box.y;
    return { top: this.#stuck(box, top, outer.top) + down, left: outer.left + box.x + across };
  }

  /** A sticky box stays in view for as long as its parent has room. */
  #stuck({ element, parent, height }: Box, top: number, parentTop: number): number {
    if (!element || styleOf(element, 'position') !== 'sticky') return top;
    let scroller = parent;
    while (scroller && !clips(scroller)) scroller = scroller.parent;
    const edge =
      (scroller ? this.#placeOf(scroller).top + scroller.border.top : 0) +
      (pixelsOf(longhandOf(element, 'top'), element) ?? -Infinity);
    return Math.max(
      top,
      Math.min(edge, scroller === parent ? Infinity : parentTop + parent!.height - height),
    );
  }

  /** How far below its own top a box's content ends. A scroller's own padding and its content's margins count. */
  #reachOf(box: Box, isScroller = false): number {
    let reach = 0;
    for (const child of box.children) {
      const own = clips(child) ? child.height : Math.max(child.height, this.#reachOf(child));
      const inFlow =
        isScroller && !child.floats ? child.y + child.height + child.marginBottom + box.paddingBottom : 0;
      reach = Math.max(reach, inFlow, child.y + this.#shiftOf(child)[1] + own);
    }
    return reach;
  }

  #shiftOf({ element, width, height }: Box): [across: number, down: number] {
    const shift: [number, number] = [0, 0];
    if (!element) return shift;
    const move = (axis: 0 | 1, value = '0'): void => {
      const length = this.guesses.length(element, 'transform', value);
      if (length !== 'auto')
        shift[axis] +=
          typeof length === 'number'
            ? length
            : (Number.parseFloat(length) / 100) * (axis === 0 ? width : height);
    };
    splitValue(longhandOf(element, 'translate'))
      .slice(0, 2)
      .forEach((value, axis) => move(axis as 0 | 1, value));
    for (const step of splitValue(longhandOf(element, 'transform'))) {
      const [, name = '', inside = ''] = /^(\w+)\((.*)\)$/s.exec(step.toLowerCase()) ?? [];
      const values = splitValue(inside, ',');
      const isPlainMatrix = name === 'matrix' && values.slice(0, 4).join() === '1,0,0,1';
      if (name === 'translatey') move(1, values[0]);
      else if (/^translate(x|3d)?$/.test(name) || isPlainMatrix) {
        move(0, values[isPlainMatrix ? 4 : 0]);
        move(1, values[isPlainMatrix ? 5 : 1]);
      } else if (!/^(none|translatez.*|scale[xy]?\(1\)|(rotate|skew[xy]?)\(0(deg)?\))$/i.test(step))
        shift[1] += this.guesses.slack(`transform: ${step}`);
    }
    return shift;
  }
}

function clips({ element }: Box): boolean {
  return (
    element !== undefined &&
    (/auto|scroll|hidden|clip/.test(longhandOf(element, 'overflow-y') + longhandOf(element, 'overflow-x')) ||
      /strict|content|paint/.test(styleOf(element, 'contain')))
  );
}
