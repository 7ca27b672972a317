import { paragraph } from '../../../reports/terminal/paragraph.ts';
import type { Style } from '../../../reports/terminal/style.ts';
import type { ScreenState } from '../screen-state.ts';

/** How things work, for the first start. */
export function welcomeLines({ session, brief }: ScreenState, style: Style): string[] {
  const text = session
    ? 'Keep this open beside your editor: each save is checked here. Press b for the brief, and p to see your app in a browser.'
    : 'Welcome! Keep this open beside your editor: each save is checked, and the first check that fails is explained. ' +
      `Press ${brief.lesson ? 't for a short lesson, ' : ''}b for the rules, p to see your app in a browser, and h when you are stuck.`;
  return paragraph(text, style, { paint: style.colors.cyan });
}
