import { isNamed } from './find/controls.ts';
import { DIALOG } from './find/modal.ts';
import type { Region } from './region.ts';

const YES = ['yes', 'ok', 'confirm', 'continue', 'delete', 'remove', 'proceed', 'sure'];
const NO = /\b(no|not|don.t|cancel|keep)\b/i;
const REFUSES = /^\P{L}*(no|cancel|keep)\b/iu;

/** The button that answers yes, in a dialog or in a pop-up that has no role. */
export function yesButtonIn(page: Region): HTMLElement | undefined {
  const saysYes = (region: Region): HTMLElement[] =>
    region.all('button', YES).filter((one) => !isNamed(one, NO));
  // A dialog that holds the app itself asks nothing.
  const inDialogs = page
    .select(DIALOG)
    .flatMap((dialog) => saysYes(page.within(dialog)))
    .filter((one) => !one.closest('li, tr, [role="listitem"]'));
  if (inDialogs.length > 0) return inDialogs.length === 1 ? inDialogs[0] : undefined;
  // Elsewhere, a question is known by its two buttons, side by side.
  const refusals = page.select('button').filter((one) => REFUSES.test(one.textContent));
  const pairs = refusals.flatMap((no) => {
    const around = page.within(no.parentElement!);
    return around.all('button').length === 2 ? saysYes(around) : [];
  });
  return pairs.length === 1 ? pairs[0] : undefined;
}
