- name: one-small-test
  fails: spaces-pass
- name: leaves-out-spaces-pass
  fails: spaces-pass
  edits:
    - find: "['', '  ']"
      replace: "['']"
- name: leaves-out-top-refused
  fails: top-refused
  edits:
    - find: "('sends an amount at the edge'"
      replace: ".skip('sends an amount at the edge'"
- name: leaves-out-loses-text
  fails: loses-text
  edits:
    - find: "expect(field('Recipient')).toHaveDisplayValue(recipient);"
      replace: ''
- name: leaves-out-not-trimmed
  fails: not-trimmed
  edits:
    - find: "('trims the recipient'"
      replace: ".skip('trims the recipient'"
- name: leaves-out-alert-stays
  fails: alert-stays
  edits:
    - find: "('clears the form once it is sent'"
      replace: ".skip('clears the form once it is sent'"
- name: leans-on-a-detail
  fails: right-work
  edits:
    - find: 'screen.getByLabelText(label)'
      replace: "screen.getByRole('textbox', { name: label })"
