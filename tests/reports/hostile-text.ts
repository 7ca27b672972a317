import fc from 'fast-check';

// prettier-ignore
const PIECES = [
  '\n', '\r', '\t', ' ', '   ', 'word ', 'é', '日本', '🙂', '\0', '\u001b[31m', '\u009b2J', '\u0085', '\u202e', '\ud800', '\uffff',
  '::error::x', ':', '::', '##[error]x', '#', '[', '%0A', '=1+1', '@me', '-', '+', '＝', ';', ',', '"', "'", '|', '\\', '`', '```', '*', '_',
  '<img src=x onerror=alert(1)>', '</script>', '<!--', ']]>', '&amp;', '&foo;', '[a](https://example.com)', 'www.example.com', '../', '.', 'CON',
];

/** Text made of what terminals, CI runners, spreadsheets and markup act on. */
export const hostileText = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 14, size: 'max' })
  .map((pieces) => pieces.join(''));

export function forHostileText(holds: (text: string) => void, numRuns = 150): void {
  fc.assert(
    fc.property(hostileText, (text) => {
      holds(text);
    }),
    { seed: 1, numRuns },
  );
}

// oxlint-disable-next-line no-control-regex -- control characters are what it looks for
export const ACTIVE_IN_A_LOG = /[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u202e]|^\s*::|##\[/m;
