import { textOf } from '../../browser/style/shown-text.ts';

/** Whether shown text is tied to a field by `aria-describedby` or `aria-errormessage`. */
export function hasTiedMessage(field: Element): boolean {
  return ['aria-describedby', 'aria-errormessage']
    .flatMap((attribute) => field.getAttribute(attribute)?.split(/\s+/) ?? [])
    .map((id) => field.ownerDocument.getElementById(id))
    .some((message) => message !== null && textOf(message) !== '');
}
