- name: starts-by-itself
  fails: waits-at-zero
  edits:
    - find: useState(false)
      replace: useState(true)

- name: stale-closure
  fails: counts
  edits:
    - find: (latest) => latest + 1
      replace: seconds + 1

- name: too-fast
  fails: counts
  edits:
    - find: '1000'
      replace: '900'

- name: no-clean-up
  fails: stops
  edits:
    - find: return () => clearInterval(timer);
      replace: ''

- name: start-goes-back-to-zero
  fails: stops
  edits:
    - find: if (!running) return;
      replace: if (!running) return; setSeconds(0);

- name: cannot-start-again
  fails: stops
  base: class-component
  edits:
    - find: this.timer = undefined;
      replace: ''

- name: reset-keeps-running
  fails: resets
  edits:
    - find: setRunning(false);
      replace: ''

- name: reset-only-stops
  fails: resets
  edits:
    - find: setSeconds(0);
      replace: ''

- name: two-intervals
  fails: second-start
  base: class-component
  edits:
    - find: '??='
      replace: '='

- name: start-toggles
  fails: second-start
  edits:
    - find: setRunning(true)
      replace: setRunning(!running)

- name: no-dependency-list
  fails: parent-renders
  edits:
    - find: ', [running]'
      replace: ''

- name: outlives-the-page
  fails: cleans-up
  base: class-component
  edits:
    - find: componentWillUnmount
      replace: componentWillUnMount

- name: idles-while-stopped
  fails: cleans-up
  edits:
    - find: if (!running) return;
      replace: ''
    - find: latest + 1
      replace: latest + Number(running)

- name: impure-updater
  fails: strict-mode
  edits:
    - find: const [seconds, setSeconds] = useState(0);
      replace: 'const [{ seconds }, setTime] = useState({ seconds: 0 }); const setSeconds = (seconds) => setTime({ seconds });'
    - find: setSeconds((latest) => latest + 1)
      replace: 'setTime((time) => ({ seconds: ++time.seconds }))'

- name: wraps-at-a-minute
  fails: past-a-minute
  edits:
    - find: 'Seconds: {seconds}'
      replace: 'Seconds: {seconds % 60}'

- name: second-stop-starts-it
  fails: stops
  edits:
    - find: 'onClick={() => setRunning(false)}'
      replace: 'onClick={() => setRunning(!running)}'

- name: rerender-restarts-tick
  fails: explore

- name: reset-ignored-at-zero
  fails: explore
  edits:
    - find: "  function reset() {\n"
      replace: "  function reset() {\n    if (seconds === 0) return;\n"
