// oxlint-disable-next-line no-control-regex -- control characters are what it looks for
const CONTROL = /[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

/**
 * Makes anyone's text safe to print in a terminal or CI log. Control characters are spelled out, and both
 * forms of a GitHub workflow command are broken: `::name` at a line's start, and `##[name]` anywhere.
 */
export function inert(text: string): string {
  return text
    .replaceAll('\r\n', '\n')
    .replace(CONTROL, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)
    .replace(/^(\s*):(?=:)/gm, '$1:\\')
    .replace(/##(?=(vso)?\[)/gi, '##\\');
}
