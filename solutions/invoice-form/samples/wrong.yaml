- name: starts-with-no-line
  fails: controls
  edits:
    - find: '[NEW_LINE]'
      replace: '[]'

- name: numbers-sent-as-text
  fails: saves
  base: built-in-rules
  edits:
    - find: +line.price
      replace: line.price

- name: add-also-submits
  fails: add-and-remove
  base: built-in-rules
  edits:
    - find: <button type="button" onClick={() => append(blank())}>
      replace: <button type="button" onClick={() => { void handleSubmit(save)(); setTimeout(() => append(blank())); }}>

- name: browser-refuses-cents
  fails: saves
  edits:
    - find: ' noValidate'
      replace: ''

- name: adds-at-the-top
  fails: add-and-remove
  edits:
    - find: fields, append,
      replace: 'fields, prepend: append,'

- name: removes-the-last-line
  fails: add-and-remove
  edits:
    - find: remove(index)
      replace: remove(fields.length - 1)

- name: new-line-copies-the-last
  fails: add-and-remove
  edits:
    - find: append(NEW_LINE)
      replace: append(lines.at(-1))

- name: only-line-removable
  fails: keeps-one-line
  edits:
    - find: ' disabled={fields.length === 1}'
      replace: ''

- name: total-from-fields
  fails: total
  edits:
    - find: totalOf(lines)
      replace: totalOf(fields)

- name: total-without-decimals
  fails: total
  edits:
    - find: .toFixed(2)
      replace: ''

- name: total-is-nan
  fails: total-with-blanks
  edits:
    - file: schema.ts
      find: ' || 0'
      replace: ''

- name: first-lines-errors-everywhere
  fails: marks-wrong-fields
  edits:
    - find: errors.lines?.[index]
      replace: errors.lines?.[0]

- name: message-not-tied
  fails: marks-wrong-fields
  edits:
    - find: ' aria-describedby={errorId}'
      replace: ''

- name: customer-optional
  fails: marks-wrong-fields
  edits:
    - file: schema.ts
      find: .min(1, 'Enter the customer')
      replace: ''

- name: half-a-unit
  fails: number-rules
  edits:
    - file: schema.ts
      find: z.int(
      replace: z.number(

- name: zero-quantity
  fails: number-rules
  edits:
    - file: schema.ts
      find: min(1, 'Enter 1
      replace: min(0, 'Enter 1

- name: nothing-is-free
  fails: number-rules
  edits:
    - file: schema.ts
      find: 'price: amount'
      replace: 'price: amount.positive()'

- name: negative-deposit
  fails: number-rules
  edits:
    - file: schema.ts
      find: 'deposit: amount'
      replace: 'deposit: z.number()'

- name: vat-always-shown
  fails: vat
  edits:
    - find: business && <Field
      replace: <Field

- name: vat-never-required
  fails: vat
  edits:
    - file: schema.ts
      find: '!form.business || form.vatNumber'
      replace: 'true'

- name: hidden-vat-is-sent
  fails: vat-unticked
  base: built-in-rules
  edits:
    - find: ', shouldUnregister: true'
      replace: ''

- name: hidden-vat-blocks
  fails: vat-unticked
  edits:
    - file: schema.ts
      find: z.string().optional()
      replace: z.string().min(1).optional()

- name: deposit-must-be-less
  fails: deposit
  edits:
    - file: schema.ts
      find: form.deposit <=
      replace: form.deposit <

- name: deposit-error-on-no-field
  fails: deposit
  edits:
    - file: schema.ts
      find: "['deposit']"
      replace: "['total']"

- name: deposit-against-the-first-line
  fails: deposit
  edits:
    - file: schema.ts
      find: totalOf(form.lines)
      replace: totalOf(form.lines.slice(0, 1))

- name: compares-fractions
  fails: deposit-to-the-cent
  edits:
    - file: schema.ts
      find: Math.round(total * 100) / 100
      replace: total

- name: no-deps
  fails: deposit-rechecked
  edits:
    - find: ", deps: 'deposit'"
      replace: ''

- name: deps-on-the-price-only
  fails: deposit-rechecked
  edits:
    - find: .quantity`, LINE_NUMBER
      replace: '.quantity`, { valueAsNumber: true }'

- name: descriptions-outside-the-form
  fails: uses-hook-form
  edits:
    - find: '{...register(`lines.${index}.description`)}'
      replace: name="description"

- name: first-line-from-an-effect
  fails: strict-mode
  edits:
    - find: ' useId }'
      replace: ' useEffect, useId }'
    - find: '[NEW_LINE]'
      replace: '[]'
    - find: const [business, lines]
      replace: useEffect(() => append(NEW_LINE), []); const [business, lines]

- name: deposit-cents-unrounded
  fails: explore

- name: no-customer-label
  fails: has-fields
  edits:
    - find: 'label="Customer"'
      replace: 'label="To"'
