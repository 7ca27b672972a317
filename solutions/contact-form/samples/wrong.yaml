- name: labels-not-tied
  fails: fields
  base: debounced-trigger
  edits:
    - find: ' htmlFor={name}'
      replace: ''

- name: button-submits-nothing
  fails: submit-button
  edits:
    - find: type="submit"
      replace: type="button"

- name: no-button
  fails: submit-button
  edits:
    - find: <button type="submit">Send</button>
      replace: ''

- name: no-message-field
  fails: three-boxes
  edits:
    - find: <Field label="Message" as="textarea" error={errors.message?.message} {...register('message')} />
      replace: ''

- name: message-misnamed
  fails: fields
  edits:
    - find: label="Message"
      replace: label="Comment"

- name: only-logs
  fails: submits
  edits:
    - find: => onSubmit(values)
      replace: => console.log(values)

- name: separate-arguments
  fails: submits
  edits:
    - find: => onSubmit(values)
      replace: => onSubmit(values.name, values.email, values.message)

- name: message-left-out
  fails: submits
  edits:
    - find: => onSubmit(values)
      replace: '=> onSubmit({ name: values.name, email: values.email })'

- name: called-twice
  fails: submits
  edits:
    - find: <button type="submit">
      replace: <button type="submit" onClick={() => handleSubmit(onSubmit)()}>

- name: page-reloads
  fails: submits
  edits:
    - find: handleSubmit((values) => onSubmit(values))
      replace: () => handleSubmit(onSubmit)()

- name: sends-only-once
  fails: submits
  edits:
    - find: interface Props
      replace: let sent = false; interface Props
    - find: => onSubmit(values)
      replace: => { if (!sent) onSubmit(values); sent = true; }

- name: own-words-not-tied
  fails: error-text
  base: own-words
  edits:
    - find: aria-describedby={`${name}-count ${name}-problem`}
      replace: ''

- name: own-words-not-marked-invalid
  fails: error-text
  base: own-words
  edits:
    - find: aria-invalid={fieldState.invalid}
      replace: ''

- name: one-error-in-other-words
  fails: error-text
  base: disabled-button
  edits:
    - find: Message must be at least 20 characters
      replace: Too short

- name: red-border-only
  fails: error-text
  edits:
    - find: "        {error}\n"
      replace: ''

- name: hint-reads-as-error
  fails: error-text
  edits:
    - find: label="Message"
      replace: label="Message (at least 20 characters)"

- name: spaces-are-a-name
  fails: name-rule
  edits:
    - find: .trim().min(1, 'Name is required')
      replace: .min(1, 'Name is required').trim()

- name: any-at-sign
  fails: email-rule
  edits:
    - find: z.email(
      replace: z.string().includes('@',

- name: no-domain-ending
  fails: email-rule
  edits:
    - find: z.email(
      replace: z.string().regex(/^\S+@\S+$/,

- name: pattern-not-anchored
  fails: email-rule
  edits:
    - find: z.email(
      replace: z.string().regex(/.+@.+\..+/,

- name: pattern-too-strict
  fails: email-rule
  edits:
    - find: z.email(
      replace: z.string().regex(/^\w+@\w+\.\w+$/,

- name: email-optional
  fails: email-rule
  edits:
    - find: z.email('Enter a valid email address')
      replace: z.email('Enter a valid email address').or(z.literal(''))

- name: nineteen-is-enough
  fails: message-rule
  edits:
    - find: min(20,
      replace: min(19,

- name: twenty-is-too-few
  fails: message-rule
  edits:
    - find: min(20,
      replace: min(21,

- name: exactly-twenty
  fails: message-rule
  edits:
    - find: min(20,
      replace: length(20,

- name: validates-on-submit
  fails: live-errors
  edits:
    - find: ", mode: 'onChange'"
      replace: ''

- name: validates-once-touched
  fails: live-errors
  edits:
    - find: "'onChange'"
      replace: "'onTouched'"

- name: validates-every-field
  fails: live-errors
  base: debounced-trigger
  edits:
    - find: trigger(name)
      replace: trigger()

- name: validates-on-mount
  fails: live-errors
  base: debounced-trigger
  edits:
    - find: '{ useRef }'
      replace: '{ useEffect, useRef }'
    - find: const timers
      replace: useEffect(() => void trigger(), []); const timers

- name: error-under-the-wrong-field
  fails: live-errors
  edits:
    - find: errors.message?.message
      replace: (errors.message ?? errors.email)?.message

- name: empty-errors-taken-as-valid
  fails: blocks-invalid
  edits:
    - find: "    register,\n"
      replace: "    register, getValues,\n"
    - find: handleSubmit((values) => onSubmit(values))
      replace: (event) => { event.preventDefault(); if (Object.keys(errors).length === 0) onSubmit(getValues()); }

- name: called-when-invalid-too
  fails: blocks-invalid
  edits:
    - find: => onSubmit(values))
      replace: => onSubmit(values), onSubmit)

- name: only-checks-for-blanks
  fails: blocks-invalid
  edits:
    - find: "    register,\n"
      replace: "    register, getValues,\n"
    - find: => onSubmit(values))
      replace: => onSubmit(values), () => Object.values(getValues()).every(Boolean) && onSubmit(getValues()))

- name: trusts-a-late-answer
  fails: blocks-invalid
  edits:
    - find: '{ useId }'
      replace: '{ useEffect, useId, useState }'
    - find: 'formState: { errors },'
      replace: 'getValues, formState: { errors, isValid },'
    - find: "mode: 'onChange' });"
      replace: |
        mode: 'onChange' });
        const [isReady, setReady] = useState(false);
        useEffect(() => {
          const timer = setTimeout(() => setReady(isValid), 300);
          return () => clearTimeout(timer);
        }, [isValid]);
    - find: => onSubmit(values))
      replace: => onSubmit(values), () => isReady && onSubmit(getValues()))

- name: sends-anything-after-the-first
  fails: blocks-invalid
  edits:
    - find: interface Props
      replace: let sent = false; interface Props
    - find: "    register,\n"
      replace: "    register, getValues,\n"
    - find: => onSubmit(values))
      replace: => { sent = true; onSubmit(values); }, () => sent && !getValues('name') && onSubmit(getValues()))

- name: only-claims-to-rest
  fails: submits
  edits:
    - find: 'formState: { errors },'
      replace: 'formState: { errors, isSubmitSuccessful },'
    - find: <button type="submit">
      replace: <button type="submit" aria-disabled={isSubmitSuccessful}>

- name: silently-refuses-twenty
  fails: message-rule
  edits:
    - find: min(20,
      replace: min(21,
    - find: error={errors.message?.message}
      replace: error={undefined}

- name: browser-answers-first
  fails: empty-submit
  base: debounced-trigger
  edits:
    - find: <input id={name}
      replace: <input required id={name}

- name: first-error-only
  fails: empty-submit
  base: provider-and-summary
  edits:
    - find: Object.entries(errors)
      replace: Object.entries(errors).slice(0, 1)

- name: revalidates-on-submit
  fails: errors-go-after-submit
  edits:
    - find: "mode: 'onChange'"
      replace: "mode: 'onChange', reValidateMode: 'onSubmit'"

- name: own-state
  fails: uses-hook-form
  edits:
    - find: '{ useId }'
      replace: '{ useId, useState }'
    - find: export default function App
      replace: |
        function useOwnForm() {
          useForm();
          const [values, setValues] = useState({});
          const blank = { name: '', email: '', message: '' };
          const result = schema.safeParse({ ...blank, ...values });
          const issues = (result.error?.issues ?? []).filter(({ path }) => path[0] in values);
          return {
            register: (name) => ({ onChange: (event) => setValues({ ...values, [name]: event.target.value }) }),
            handleSubmit: (send) => (event) => {
              event.preventDefault();
              if (result.success) send(result.data);
              else setValues({ ...blank, ...values });
            },
            formState: { errors: Object.fromEntries(issues.map((issue) => [issue.path[0], issue])) },
          };
        }
        export default function App
    - find: = useForm({
      replace: = useOwnForm({

- name: resolver-forgotten
  fails: uses-zod
  edits:
    - find: 'resolver: zodResolver(schema), '
      replace: ''

- name: schema-never-connected
  fails: uses-zod
  edits:
    - find: 'resolver: zodResolver(schema), '
      replace: ''
    - find: register('name')
      replace: "register('name', { validate: (value) => value.trim() !== '' || 'Name is required' })"
    - find: register('email')
      replace: "register('email', { validate: (value) => /^[^\\s@]+@[^\\s@]+\\.\\w+$/.test(value) || 'Invalid email' })"
    - find: register('message')
      replace: "register('message', { validate: (value) => value.length >= 20 || 'At least 20' })"

- name: submits-in-an-updater
  fails: strict-mode
  edits:
    - find: '{ useId }'
      replace: '{ useId, useState }'
    - find: '{ onSubmit }: Props) {'
      replace: '{ onSubmit }: Props) { const [, setSent] = useState(0);'
    - find: => onSubmit(values)
      replace: => setSent((sent) => { onSubmit(values); return sent + 1; })

- name: tailwind-keeps-errors-hidden
  base: shadcn-form
  fails: error-text
  edits:
    - find: group-data-[invalid=true]:block
      replace: group-data-[invalid=true]:font-bold

- name: no-hyphen-domain
  fails: explore

- name: twenty-in-a-line
  fails: explore
