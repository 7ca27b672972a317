- reason: The starting quantity and price are free, and a description with no default is empty too.
  mutants:
    - "App.tsx | const NEW_LINE: Line = «{ description: '', quantity: 1, price: 0 }»; → {}"

- reason: The lines need not be numbered.
  mutants:
    - App.tsx | <legend>Line {«index + 1»}</legend> → index - 1

- reason: An error's words are free, and Zod puts its own in place of an empty message.
  mutants:
    - schema.ts | const amount = z.number(«'Enter an amount'»).min(0, 'Enter 0 or more'); → ""
    - schema.ts | const amount = z.number('Enter an amount').min(0, «'Enter 0 or more'»); → ""
    - 'schema.ts | description: z.string().min(1, «''Describe this line''»), → ""'
    - 'schema.ts | quantity: z.int(«''Enter a whole number''»).min(1, ''Enter 1 or more''), → ""'
    - 'schema.ts | quantity: z.int(''Enter a whole number'').min(1, «''Enter 1 or more''»), → ""'
    - 'schema.ts | customer: z.string().min(1, «''Enter the customer''»), → ""'
