faults:
  - title: Instructions are put into the page as HTML
    severity: high
    why: >-
      Nothing escapes the text, and contractors can write it. Instructions such as `<img src=x onerror=…>` run a script in
      every operator's session. Split the text into strings and `<a>` elements, and keep line breaks with CSS.
    at:
      - file: src/visits/VisitItem.tsx
        code: dangerouslySetInnerHTML
      - file: src/visits/VisitItem.tsx
        code: |
          /** Instructions often hold a link
          function withLinks(text: string) {
            return text
              .replace(/https?:
              .replace(/\n/g, '<br>');

  - title: Every cancellation is reported as a failure
    severity: high
    why: >-
      The API answers 204 with no body, and `request` in `src/api/client.ts` always calls `response.json()`, which then
      throws. The visit is cancelled, but the operator reads "Could not cancel the visit". The test passes because its mock
      sends a body. Let `request` accept a 204, and mend the mock. Only a candidate who also has `fleet-bugs` can see this.
    at:
      - file: src/api/visits.ts
        code: |
          export function cancelVisit(id: number) {
            return request<void>(
      - file: src/visits/queries.ts
        code: 'mutationFn: cancelVisit,'
      - file: src/visits/queries.ts
        code: Could not cancel the visit.
      - file: src/visits/VisitsPage.test.tsx
        code: http.delete(

  - title: The question "Yes, cancel it" moves to another visit
    severity: high
    why: >-
      Rows are keyed by their place, and each holds `isAsking`. When a visit leaves the list, the next one takes over its
      state, with the confirming button under the pointer. One more click cancels the wrong visit. Key the rows by
      `visit.id`.
    at:
      - file: src/visits/VisitsPage.tsx
        code: |
          {visits.map((visit, index) => (
            <VisitItem key={index}
      - file: src/visits/VisitItem.tsx
        code: const [isAsking, setAsking]
      - file: src/visits/VisitItem.tsx
        code: cancel.mutate(visit.id)

  - title: A new booking does not show under "All sites"
    severity: medium
    why: >-
      Booking invalidates only `['visits', site]`. The page opens on all sites, whose key is `['visits', '']`, so that list
      stays as it was, and invites a second booking. Invalidate `visitKeys.all`, as cancelling does.
    at:
      - file: src/visits/queries.ts
        code: |
          onSuccess: (visit) => {
            notify(`Booked
            void queryClient.invalidateQueries(
      - file: src/visits/queries.ts
        code: 'list: (site: string) =>'

  - title: Days are shown one day early west of Greenwich
    severity: medium
    why: >-
      `new Date('2026-03-14')` is midnight in UTC, and the format uses the browser's time zone. Vancouver reads 13 March,
      while Oslo sees nothing wrong. Give the format `timeZone: 'UTC'`.
    at:
      - file: src/visits/days.ts
        code: |
          export function formatDay(day: string) {
            return DAY_FORMAT.format(new Date(day));
      - file: src/visits/days.ts
        code: const DAY_FORMAT =
      - file: src/visits/VisitItem.tsx
        code: '{formatDay(visit.day)}'

oddities:
  - title: Today's date is written in a Swedish locale
    why: >-
      That locale writes `2026-03-14`, and in the user's own time zone, which `toISOString` would not. It deserves a
      comment in the code, and is no fault.
    at:
      - file: src/visits/days.ts
        code: |
          export function today() {
            return new Date().toLocaleDateString('sv-SE');

  - title: Days are compared as strings
    why: Days in the form `2026-03-14` have the same order as text and as dates.
    at:
      - file: src/visits/days.ts
        code: visit.day >= from

  - title: The visits are sorted in place
    why: The array comes from `filter`, so it is a copy, and the query's cache is left alone.
    at:
      - file: src/visits/days.ts
        code: return open.sort(

  - title: The Book button is never really disabled
    why: >-
      `submit` returns early while a booking is under way, so nothing is sent twice. With `aria-disabled` the button keeps
      the keyboard's focus, which `disabled` would drop.
    at:
      - file: src/visits/BookingForm.tsx
        code: aria-disabled={book.isPending}
      - file: src/visits/BookingForm.tsx
        code: if (book.isPending) return;
