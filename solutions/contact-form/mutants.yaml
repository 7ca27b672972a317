- reason: Zod then uses a message of its own, and any words will do while they are tied to the field.
  mutants:
    - 'App.tsx | name: z.string().trim().min(1, «''Name is required''»), → ""'
    - 'App.tsx | email: z.email(«''Enter a valid email address''»), → ""'
    - 'App.tsx | message: z.string().min(20, «''Write at least 20 characters''»), → ""'
