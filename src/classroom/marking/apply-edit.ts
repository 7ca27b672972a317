import { isDeepStrictEqual } from 'node:util';
import { UsageError } from '../../text/usage-error.ts';
import { foldTitle } from '../fold.ts';
import { twoPlaces } from '../scoring/two-places.ts';
import type { HandMark } from '../record/hand-marks.ts';
import type { Book, Chapter } from '../record/open-book.ts';
import type { Person } from '../record/record-file.ts';
import type { Edit } from './session.ts';

/** Puts an edit into the book's hand marks. False, with nothing changed, if what it would replace is not what the teacher saw. */
export function applyEdit(book: Book, edit: Edit): boolean {
  const person = book.pupilOf.get(edit.submission)?.person;
  const chapter = [...book.chapters.values()].find(({ spec }) => spec.name === edit.assignment);
  if (!person || !chapter)
    throw new UsageError('The class has been graded again, and no longer has this student. Reload the page.');
  const [sheet, now] = [chapter.sheet.get(person), chapter.adjustments.get(person)];
  const isStale = <T>(stored: T, seen: T, value: T): boolean => stored !== seen && stored !== value;

  if (edit.kind === 'rubric') {
    const { name, value, seen } = edit;
    const part = chapter.spec.rubric?.find((one) => one.name === name);
    if (!part) throw new UsageError(`The rubric no longer has "${name}". Reload the page.`);
    if (value !== undefined && value > part.points)
      throw new UsageError(`Give a number from 0 to ${part.points}.`);
    const stored = now?.rubric?.get(name);
    if (isStale(stored && twoPlaces(stored), seen, value)) return false;
    const mark = handMark(book, chapter, person);
    const others = mark.rubric.filter((one) => foldTitle(one.name) !== foldTitle(name));
    mark.rubric = [...others, { name, value, over: sheet?.rubric?.get(name) }];
  } else if (edit.kind === 'comment') {
    if (isStale(now?.comment ?? '', edit.seen, edit.value)) return false;
    handMark(book, chapter, person).comment = { value: edit.value || undefined, over: sheet?.comment };
  } else {
    const { kata, file, line, code, value: text } = edit;
    const place = { kata, file, line, code };
    const old = now?.lineComments?.find(({ text: _text, ...at }) => isDeepStrictEqual(at, place));
    if (isStale(old?.text ?? '', edit.seen, text)) return false;
    const mark = handMark(book, chapter, person);
    mark.lineComments = [
      ...mark.lineComments.filter((one) => one !== old),
      ...(text ? [{ ...place, text }] : []),
    ];
  }
  return true;
}

function handMark({ handMarks }: Book, { spec, hand }: Chapter, person: Person): HandMark {
  const mark = hand.get(person) ?? { student: {}, names: [], rubric: [], lineComments: [] };
  if (!hand.has(person)) {
    const { assignments } = handMarks!.data;
    const saved = assignments.find(({ name }) => name === spec.name) ?? {
      name: spec.name,
      katas: spec.katas,
      students: [],
    };
    if (!assignments.includes(saved)) assignments.push(saved);
    saved.students.push(mark);
  }
  return Object.assign(mark, { student: person.student, names: person.names });
}
