const NOT_A_STUDENT =
  /^(points possible|student, test|test student|(grand |sub)?totals?|summe?|gesamt|(class )?average|mean|count):?$/i;

/** Whether the text in place of a student's name marks a row that is nobody's, such as a total. */
export function isSummaryRow(text: string): boolean {
  return NOT_A_STUDENT.test(text);
}
