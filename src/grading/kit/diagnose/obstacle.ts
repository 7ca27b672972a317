import { describeControl } from '../find/controls.ts';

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
  return (
    field &&
    `The browser's own validation refused ${describeControl(field)}, so the form was never submitted. Take off its required, min, max, step or pattern, or give the <form> noValidate.`
  );
}
