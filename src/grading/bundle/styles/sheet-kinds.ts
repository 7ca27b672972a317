import { checkNesting } from '../../intake/nesting/check-nesting.ts';
import { textAt } from '../../intake/project/paths.ts';
import type { ReadyWork } from '../../intake/work.ts';
import { isSheet } from '../modules/load-file.ts';
import { PAGE_SHEET, pageSheet } from '../modules/project-modules.ts';

const STARTS_4 = /@(import|use|reference)\s+(url\()?["']tailwindcss(\/(index|theme|preflight)(\.css)?)?["']/;
const STARTS_3 = /@tailwind\s|@(import|use)\s+(url\()?["']tailwindcss\/(base|components|utilities)/;
const FOR_TAILWIND =
  /@(tailwind|apply|screen|theme|utility|variant|custom-variant|reference|config|plugin)\b|\b(theme|screen)\(|["']tailwindcss["'/]/;

export function isSass(sheet: string): boolean {
  return /\.s[ac]ss$/i.test(sheet);
}

/** The source of a sheet: a file of the work, or one of its page's own. */
export function sheetText({ files, project }: ReadyWork, sheet: string): string {
  const isInPage = sheet.startsWith(PAGE_SHEET);
  const text = isInPage ? pageSheet(project, sheet.slice(PAGE_SHEET.length)) : textAt(files, sheet);
  checkNesting(isInPage ? `A <style> of ${project.page!.file}` : sheet, text);
  return text;
}

/** The Tailwind that a project uses, going by its style sheets and then by what it pins. */
export function tailwindOf({ files, project }: Pick<ReadyWork, 'files' | 'project'>): 3 | 4 | undefined {
  const texts = [...files.keys()].filter(isSheet).map((file) => textAt(files, file));
  const pinned = project.pins.get('tailwindcss');
  const byPin = pinned === undefined ? undefined : pinned >= 4 ? 4 : 3;
  if (texts.some((text) => STARTS_4.test(text))) return 4;
  if (texts.some((text) => STARTS_3.test(text))) return byPin ?? 3;
  return project.page?.tailwind ?? byPin;
}

export function speaksTailwind(css: string): boolean {
  return FOR_TAILWIND.test(css);
}

/** Whether any of the work's styles may be more than plain CSS. */
export function needsCompiling(work: ReadyWork): boolean {
  return [...work.files.keys()].some(isSass) || tailwindOf(work) !== undefined;
}
