import { fireEvent } from '@testing-library/dom';
import type { UserEvent } from '@testing-library/user-event';

/** user-event's number for the mouse. */
const pointerId = 1;
const MOST_KEYS = 300;

/** Drags a slider to a value, without letting go: an `<input type="range">`, or a thumb with `role="slider"`. */
export async function dragSlider(
  slider: Element,
  value: number,
  user: UserEvent,
  rest: () => Promise<void>,
): Promise<void> {
  if (slider.localName === 'input') {
    if (!(slider as HTMLInputElement).disabled) fireEvent.input(slider, { target: { value: String(value) } });
    return;
  }
  const read = (name: string, usual: number): number =>
    Number(slider.getAttribute(`aria-value${name}`) ?? usual);
  const share = (value - read('min', 0)) / (read('max', 100) - read('min', 0));
  const track = (
    slider.parentElement?.closest('[data-orientation]') ?? slider.parentElement!
  ).getBoundingClientRect();
  const before = read('now', 0);
  if (slider.getAttribute('aria-orientation') !== 'vertical') {
    if (!slider.hasPointerCapture(pointerId)) fireEvent.pointerDown(slider, { pointerId, buttons: 1 });
    fireEvent.pointerMove(slider, { pointerId, buttons: 1, clientX: track.left + share * track.width });
    await rest();
    if (read('now', 0) !== before) return;
  }

  // Where the track cannot be measured, the arrow keys do the same.
  (slider as HTMLElement).focus();
  const sign = Math.sign(value - before);
  for (let keys = 0; keys < MOST_KEYS && sign * (value - read('now', value)) > 0; keys++) {
    await user.keyboard(sign > 0 ? '{ArrowUp}' : '{ArrowDown}');
    if (read('now', 0) === before) return;
  }
}
