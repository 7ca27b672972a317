- reason: Zod's own words take their place, and are tied to the field.
  mutants:
    - 'PostForm.tsx | title: z.string().trim().min(1, «''A title is required.''»), → ""'
    - 'PostForm.tsx | body: z.string().min(20, «''Write at least 20 characters.''»), → ""'
- reason: The thrown message is never shown.
  mutants:
    - api.ts | if (!response.ok) throw new Error(«`HTTP ${response.status}`»); → ``
- reason: Any key will do, while the list and each post have their own.
  mutants:
    - "api.ts | queryKey: «['posts']», → []"
    - 'api.ts | queryKey: [«''posts''»], → ""'
    - 'api.ts | queryKey: [«''post''», id], → ""'
- reason: Typing may add history entries.
  mutants:
    - 'pages/PostList.tsx | setParams({ q: text }, «{ replace: true }»); → {}'
    - 'pages/PostList.tsx | setParams({ q: text }, { replace: «true» }); → false'
- reason: The name may be stored under any key.
  mutants:
    - useSession.ts | const KEY = «'blog-name'»; → ""
