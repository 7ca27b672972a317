- name: one-small-test
  fails: never-loading
- name: leaves-out-always-loading
  fails: always-loading
  edits:
    - find: "('shows Loading until the reply comes'"
      replace: ".skip('shows Loading until the reply comes'"
- name: leaves-out-sorted-stops
  fails: sorted-stops
  edits:
    - find: "('lists the stops in order'"
      replace: ".skip('lists the stops in order'"
- name: leaves-out-unknown-parcel
  fails: unknown-parcel
  edits:
    - find: "('says when there is no such parcel'"
      replace: ".skip('says when there is no such parcel'"
- name: leaves-out-dead-retry
  fails: dead-retry
  edits:
    - find: "('tries again after each error'"
      replace: ".skip('tries again after each error'"
- name: leaves-out-late-failure
  fails: late-failure
  edits:
    - find: '[200, 500]'
      replace: '[200]'
- name: leans-on-a-detail
  fails: right-work
  edits:
    - find: "await screen.findAllByRole('listitem')"
      replace: "[...(await screen.findByRole('list')).querySelectorAll('li')]"
