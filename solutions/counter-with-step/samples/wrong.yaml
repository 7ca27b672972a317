- name: starts-at-one
  fails: starts-at-zero
  edits:
    - find: useState(0)
      replace: useState(1)

- name: bare-number
  fails: starts-at-zero
  edits:
    - find: 'Count: {count}'
      replace: '{count}'

- name: padded
  fails: plain-number
  edits:
    - find: 'Count: {count}'
      replace: "Count: {count > 0 ? String(count).padStart(2, '0') : count}"

- name: unnamed-increase
  fails: increase-button
  base: step-on-blur
  edits:
    - find: aria-label="Increase"
      replace: ''

- name: unnamed-decrease
  fails: decrease-button
  base: step-on-blur
  edits:
    - find: aria-label="Decrease"
      replace: ''

- name: no-ten
  fails: step-control
  edits:
    - find: '[1, 5, 10]'
      replace: '[1, 5, 100]'

- name: label-not-tied
  fails: step-control
  base: clamped-number-input
  edits:
    - find: ' htmlFor="size"'
      replace: ''

- name: step-starts-at-five
  fails: sets-step
  edits:
    - find: useState(1)
      replace: useState(5)

- name: control-starts-at-five
  fails: sets-step
  edits:
    - find: value={step}
      replace: defaultValue={5}

- name: no-way-back-to-one
  fails: sets-step
  edits:
    - find: setStep(Number(event.target.value))
      replace: setStep(Math.max(step, Number(event.target.value)))

- name: step-is-a-string
  fails: adds
  edits:
    - find: Number(event.target.value)
      replace: event.target.value

- name: always-adds-one
  fails: adds
  edits:
    - find: count + step
      replace: count + 1

- name: sets-instead-of-adding
  fails: adds
  edits:
    - find: count + step
      replace: step

- name: always-subtracts-one
  fails: subtracts
  edits:
    - find: count - step
      replace: count - 1

- name: stops-at-zero
  fails: subtracts
  edits:
    - find: count - step
      replace: Math.max(0, count - step)

- name: disabled-at-zero
  fails: subtracts
  edits:
    - find: onClick={() => setCount(count - step)}
      replace: disabled={count === 0} onClick={() => setCount(count - step)}

- name: lands-on-zero-first
  fails: crosses-zero
  edits:
    - find: count - step
      replace: 'count > 0 ? Math.max(0, count - step) : count - step'

- name: minus-sign-lost
  fails: subtracts
  edits:
    - find: 'Count: {count}'
      replace: 'Count: {Math.abs(count)}'

- name: step-resets-count
  fails: keeps-count
  edits:
    - find: setStep(Number(event.target.value))
      replace: '{ setStep(Number(event.target.value)); setCount(0); }'

- name: presses-times-step
  fails: keeps-count
  edits:
    - find: 'Count: {count}'
      replace: 'Count: {count * step}'
    - find: count + step
      replace: count + 1
    - find: count - step
      replace: count - 1

- name: step-lost-on-increase
  fails: step-holds
  edits:
    - find: setCount(count + step)
      replace: '{ setCount(count + step); setStep(1); }'

- name: step-lost-on-decrease
  fails: step-holds
  edits:
    - find: setCount(count - step)
      replace: '{ setCount(count - step); setStep(1); }'

- name: impure-updater
  fails: strict-mode
  edits:
    - find: const [count, setCount] = useState(0);
      replace: 'const [{ count }, setState] = useState({ count: 0 }); const move = (by) => setState((old) => { old.count += by; return { ...old }; });'
    - find: setCount(count + step)
      replace: move(step)
    - find: setCount(count - step)
      replace: move(-step)

- name: enter-reloads
  fails: explore

- name: empty-step-gives-nan
  fails: plain-number
  base: clamped-number-input
  edits:
    - find: 'Math.max(1, Number(event.target.value))'
      replace: 'parseInt(event.target.value)'

- name: counter-for-count
  fails: starts-at-zero
  edits:
    - find: 'Count: {count}'
      replace: 'Counter: {count}'
