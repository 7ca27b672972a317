import { describeControl } from '../find/controls.ts';

const ATTRIBUTES: [fault: keyof ValidityState, attribute: string][] = [
  ['valueMissing', 'required'],
  ['patternMismatch', 'pattern'],
  ['tooShort', 'minLength'],
  ['tooLong', 'maxLength'],
  ['rangeUnderflow', 'min'],
  ['rangeOverflow', 'max'],
  ['stepMismatch', 'step'],
];

/** Why the browser will not let a press of this control do anything. */
export function obstacleTo(control: Element): string | undefined {
  const sentence = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
  const { form, type, formNoValidate, disabled } = control as HTMLButtonElement;
  if (disabled)
    return sentence(
      `${describeControl(control)} was disabled, so pressing it did nothing. Check the condition in its disabled prop against the brief.`,
    );
  if (type !== 'submit' || !form || form.noValidate || formNoValidate) return undefined;
  const field = (Array.from(form.elements) as HTMLInputElement[]).find(
    (one) => one.willValidate && !one.validity.valid,
  );
  if (!field) return undefined;
  const { typeMismatch } = field.validity;
  const broken = ATTRIBUTES.find(([fault]) => field.validity[fault])?.[1];
  const rule = typeMismatch || !broken ? `type="${field.type}"` : broken;
  return `The browser's own validation refused ${describeControl(field)}, because of its ${rule}, so the form was never submitted. Give the <form> noValidate.`;
}
