# Each entry is a mistake that people make, as edits to the reference (or to the right sample named by
# `base`), and the check that must catch it. Each `find` must match exactly once.
- name: no-label
  fails: name-box
  edits:
    - find: 'Your name '
      replace: ''

- name: fixed-greeting
  fails: greets
  edits:
    - find: ${greeting}
      replace: Hello

- name: stale-debounce
  fails: greets
  base: debounced
  edits:
    - find: '[typed]);'
      replace: '[]);'

- name: always-greets
  fails: empty
  edits:
    - find: '{name && <p>'
      replace: '{<p>'

- name: mounted-flag-never-set-again
  fails: strict-mode
  edits:
    - find: '{ useState }'
      replace: '{ useEffect, useRef, useState }'
    - find: useState('');
      replace: useState(''); const mounted = useRef(true); useEffect(() => () => { mounted.current = false; }, []);
    - find: => setName(
      replace: => mounted.current && setName(

- name: enter-reloads
  fails: explore
  edits:
    - find: '<label>'
      replace: '<form><label>'
    - find: '</label>'
      replace: '</label></form>'
