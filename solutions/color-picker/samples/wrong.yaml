- name: label-not-tied
  fails: slider-names
  base: uncontrolled-form
  edits:
    - find: ' htmlFor="green"'
      replace: ''

- name: number-inputs
  fails: three-sliders
  edits:
    - find: type="range"
      replace: type="number"

- name: colour-is-not-the-first-word
  fails: slider-names
  edits:
    - find: label="Blue"
      replace: label="Amount of blue"

- name: default-max
  fails: range
  edits:
    - find: max={255}
      replace: ''

- name: starts-at-one
  fails: range
  edits:
    - find: min={0}
      replace: min={1}

- name: steps-of-five
  fails: range
  edits:
    - find: max={255}
      replace: max={255} step={5}

- name: zero-is-falsy
  fails: reaches-ends
  edits:
    - find: Number(event.target.value)
      replace: Number(event.target.value) || value

- name: text-colour
  fails: starting-colour
  edits:
    - find: 'backgroundColor: css'
      replace: 'color: css'

- name: blank-until-moved
  fails: starting-colour
  base: uncontrolled-form
  edits:
    - find: ", backgroundColor: 'red'"
      replace: ''

- name: transparent-is-not-black
  fails: starting-colour
  base: hex-class
  edits:
    - find: 'background: `'
      replace: "background: r + g + b === '000' ? 'transparent' : `"

- name: paints-the-body
  fails: starting-colour
  edits:
    - find: '<div style={{ height: 120, backgroundColor: css }} />'
      replace: '<style>{`body { background-color: ${css} }`}</style>'

- name: hidden-patch
  fails: starting-colour
  edits:
    - find: 'height: 120'
      replace: "display: 'none'"

- name: green-and-blue-swapped
  fails: any-colour
  base: hex-class
  edits:
    - find: ${hex(g)}${hex(b)}
      replace: ${hex(b)}${hex(g)}

- name: unpadded-hex
  fails: any-colour
  base: hex-class
  edits:
    - find: .padStart(2, '0')
      replace: ''

- name: only-on-release
  fails: follows
  base: uncontrolled-form
  edits:
    - find: onInput
      replace: onMouseUp

- name: native-change-event
  fails: follows
  base: srgb-listener
  edits:
    - find: addEventListener('input'
      replace: addEventListener('change'

- name: one-move-behind
  fails: follows
  edits:
    - find: 'const [color, setColor] = useState({ red: 70, green: 130, blue: 180 });'
      replace: 'const [[color, old], setBoth] = useState(Array(2).fill({ red: 70, green: 130, blue: 180 })); const setColor = (next) => setBoth([next, color]);'
    - find: ${color.red}, ${color.green}, ${color.blue}
      replace: ${old.red}, ${old.green}, ${old.blue}

- name: blue-is-stuck
  fails: follows
  edits:
    - find: setColor({ ...color, blue })
      replace: setColor({ ...color })

- name: others-dropped
  fails: independent
  edits:
    - find: '{ ...color, green }'
      replace: '{ green }'

- name: blue-resets-red
  fails: independent
  edits:
    - find: '{ ...color, blue }'
      replace: '{ ...color, red: 70, blue }'

- name: red-resets-blue
  fails: independent
  edits:
    - find: '{ ...color, red }'
      replace: '{ ...color, blue: 180, red }'

- name: effect-runs-once
  fails: strict-mode
  base: srgb-listener
  edits:
    - find: useEffect(() => {
      replace: const ran = useRef(false); useEffect(() => { if (ran.current) return; ran.current = true;

- name: slider-remade-while-dragged
  fails: follows
  edits:
    - find: type="range"
      replace: type="range" key={value}

- name: zero-reset-by-another-slider
  fails: independent
  edits:
    - find: '{ ...color, green }'
      replace: '{ ...color, red: color.red || 70, green }'

- name: swatch-hides-a-blank-start
  fails: starting-colour
  edits:
    - find: '{ red: 70, green: 130, blue: 180 }'
      replace: '{ red: 0, green: 0, blue: 0 }'
    - find: 'backgroundColor: css }} />'
      replace: "backgroundColor: css === 'rgb(0, 0, 0)' ? 'white' : css }} /><i style={{ background: `rgb(${color.red}, 0, 0)` }} />"

- name: radix-slider-steps-by-five
  base: radix-slider
  fails: range
  edits:
    - find: max={255}
      replace: max={255} step={5}

- name: timer-drops-last
  fails: explore

- name: two-digits-at-16
  fails: explore
