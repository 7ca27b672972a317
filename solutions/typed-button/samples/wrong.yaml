- name: drops-class-name
  fails: classes
  edits:
    - find: 'variant, className]'
      replace: 'variant]'

- name: class-name-replaces
  fails: classes
  edits:
    - find: 'className, ...rest'
      replace: '...rest'
    - find: 'variant, className]'
      replace: 'variant]'

- name: no-default
  fails: classes
  edits:
    - find: "variant = 'primary'"
      replace: 'variant'

- name: only-children
  fails: passes-props
  edits:
    - find: '{...rest}'
      replace: 'children={rest.children}'

- name: leaks-variant
  fails: passes-props
  edits:
    - find: '{...rest}'
      replace: '{...rest} {...{ variant }}'

- name: submits
  fails: type
  edits:
    - find: "type = 'button'"
      replace: 'type'

- name: never-submits
  fails: type
  edits:
    - find: 'type={type}'
      replace: 'type="button"'

- name: drops-ref
  fails: ref
  edits:
    - find: '...rest }:'
      replace: 'ref, ...rest }:'

- name: any
  fails: own-props
  edits:
    - find: '}: ButtonProps'
      replace: '}: any'

- name: no-check
  fails: own-props
  edits:
    - find: 'import type'
      replace: "// @ts-nocheck\nimport type"
    - find: '}: ButtonProps'
      replace: '}'

- name: index-signature
  fails: own-props
  edits:
    - find: '& Variant'
      replace: '& Variant & Record<string, unknown>'

- name: any-element
  fails: own-props
  edits:
    - find: "ComponentProps<'button'>"
      replace: 'React.HTMLProps<HTMLButtonElement>'

- name: any-variant
  fails: variant-type
  edits:
    - find: "'primary' | 'danger'"
      replace: 'string'

- name: variant-required
  fails: variant-type
  edits:
    - find: 'variant?:'
      replace: 'variant:'

- name: optional-label
  fails: icon-label
  edits:
    - find: "'aria-label': string"
      replace: "'aria-label'?: string"

- name: without-ref
  fails: ref-type
  edits:
    - find: "ComponentProps<'button'>"
      replace: "Omit<ComponentProps<'button'>, 'ref'>"

- name: any-ref
  fails: ref-type
  edits:
    - find: "ComponentProps<'button'>"
      replace: "Omit<ComponentProps<'button'>, 'ref'> & { ref?: React.Ref<any> }"

- name: silenced
  fails: compiles
  edits:
    - find: 'const classes ='
      replace: "/* @ts-ignore */\nconst classes: number ="

- name: whole-file-silenced
  fails: compiles
  edits:
    - find: 'import type'
      replace: "// @ts-nocheck\nimport type"
    - find: 'const classes ='
      replace: 'const classes: number ='

- name: default-before-spread
  fails: explore
  edits:
    - find: "type = 'button', "
      replace: ''
    - find: 'type={type}'
      replace: 'type="button"'

- name: zero-child-dropped
  fails: explore
  edits:
    - find: '{...rest} />'
      replace: '{...rest}>{rest.children || null}</button>'
