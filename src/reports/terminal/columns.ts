import stringWidth from 'string-width';

const ONE_COLUMN_EACH = /^[ -~…✓✗○]*$/;

/** How wide `text` is on screen. Measuring is slow, so plain text is only counted. */
export function columns(text: string): number {
  return ONE_COLUMN_EACH.test(text) ? text.length : stringWidth(text);
}

/** The longest start of `text` that fits in `room` columns, and never less than one character. */
export function fitting(text: string, room: number): string {
  let start = '';
  let used = 0;
  for (const character of text) {
    used += columns(character);
    if (used > room && start !== '') break;
    start += character;
  }
  return start;
}

/** `text` cut to `room` columns, with an ellipsis where it was cut. */
export function cut(text: string, room: number): string {
  // cli-truncate takes seconds over a minified line, and counts an emoji as one column.
  return fitting(text, room) === text ? text : `${fitting(text, room - 1)}…`;
}
