- name: one-small-test
  fails: taken-seat
- name: leaves-out-taken-seat
  fails: taken-seat
  edits:
    - find: "('disables a taken seat'"
      replace: ".skip('disables a taken seat'"
- name: leaves-out-lets-go-last
  fails: lets-go-last
  edits:
    - find: "('lets a seat go on a second press'"
      replace: ".skip('lets a seat go on a second press'"
- name: leaves-out-one-too-many
  fails: one-too-many
  edits:
    - find: "('picks no more than the most'"
      replace: ".skip('picks no more than the most'"
- name: leaves-out-wrong-count
  fails: wrong-count
  edits:
    - find: "('counts the picked seats'"
      replace: ".skip('counts the picked seats'"
- name: leaves-out-press-order
  fails: press-order
  edits:
    - find: "('books the picked seats in their order'"
      replace: ".skip('books the picked seats in their order'"
- name: leans-on-a-detail
  fails: right-work
  edits:
    - find: "screen.getByRole('status')"
      replace: "document.querySelector('p')"
