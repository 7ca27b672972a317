- name: one-small-test
  fails: too-soon
- name: leaves-out-too-soon
  fails: too-soon
  edits:
    - find: "('goes idle after exactly the time'"
      replace: ".skip('goes idle after exactly the time'"
- name: leaves-out-no-restart
  fails: no-restart
  edits:
    - find: "('starts the wait again'"
      replace: ".skip('starts the wait again'"
- name: leaves-out-deaf
  fails: deaf
  edits:
    - find: "['a key', () => fireEvent.keyDown(window, { key: 'a' })],"
      replace: ''
- name: leaves-out-old-callback
  fails: old-callback
  edits:
    - find: "('calls the latest callback, on time'"
      replace: ".skip('calls the latest callback, on time'"
- name: leaves-out-after-unmount
  fails: after-unmount
  edits:
    - find: "('stops when it is unmounted'"
      replace: ".skip('stops when it is unmounted'"
- name: leans-on-a-detail
  fails: right-work
  edits:
    - find: '  unmount();'
      replace: '  unmount(); expect(vi.getTimerCount()).toBe(0);'
