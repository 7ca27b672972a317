import { type Kata, selectKatas } from '../../grading/catalog/catalog.ts';
import { type Course, openCourse } from '../../student/progress/open-course.ts';
import { pickKata } from '../../student/progress/pick-kata.ts';
import { resetKata } from '../../student/progress/reset-kata.ts';
import { inert } from '../../text/inert.ts';

export function reset(name: string | undefined): void {
  const course = openCourse();
  for (const kata of chosenKatas(course, name)) console.log(inert(resetKata(course, kata)));
}

/** A named kata need not have a folder: a reset is how a deleted one comes back. */
function chosenKatas(course: Course, name: string | undefined): Kata[] {
  return name === undefined
    ? [pickKata(course, name, { keepSolved: true })]
    : selectKatas(course.catalog, [name]);
}
