/** jsdom never matches `:hover`, so this attribute stands in for it. */
export const HOVERED = 'data-kata-hovered';
/** Likewise for `:popover-open` and `:modal`. */
export const POPOVER_OPEN = 'data-kata-popover-open';
export const MODAL = 'data-kata-modal';

export const STAND_INS: Record<string, string> = {
  hover: `[${HOVERED}]`,
  'popover-open': `[${POPOVER_OPEN}]`,
  modal: `[${MODAL}]`,
  open: '[open]',
};

/** For the page's own selectors. They are not parsed, since a faulty one must reach jsdom to be refused. */
export function withStandIns(selector: string): string {
  return selector.replace(/(?<!\\):([\w-]+)/g, (whole, name: string) => STAND_INS[name] ?? whole);
}
