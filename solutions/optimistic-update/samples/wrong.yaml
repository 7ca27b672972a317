- name: title-outside-the-label
  fails: shows-todos
  base: overlay
  edits:
    - find: ' htmlFor={`todo-${todo.id}`}'
      replace: ''

- name: never-ticked
  fails: shows-todos
  edits:
    - find: checked={completed}
      replace: ''

- name: waits-for-the-server
  fails: flips-early
  edits:
    - find: write(change);
      replace: ''

- name: only-ticks
  fails: any-press
  edits:
    - find: 'mutate({ id, completed: !completed })'
      replace: 'mutate({ id, completed: true })'

- name: saves-the-old-value
  fails: flips-early
  edits:
    - find: 'mutationFn: saveTodo'
      replace: 'mutationFn: ({ id, completed }) => saveTodo({ id, completed: !completed })'

- name: whole-list-disabled
  fails: any-press
  edits:
    - find: '{ mutate }'
      replace: '{ mutate, isPending }'
    - find: checked={completed}
      replace: checked={completed} disabled={isPending}

- name: leaves-it-to-the-refetch
  fails: rolls-back
  edits:
    - find: 'write({ id, completed: !completed });'
      replace: ''

- name: always-back-to-unticked
  fails: rolls-back
  edits:
    - find: 'write({ id, completed: !completed });'
      replace: 'write({ id, completed: false });'

- name: silent-rollback
  fails: rolls-back
  edits:
    - find: setFailed(true);
      replace: ''

- name: unchecked-status
  fails: rolls-back
  edits:
    - file: api.ts
      find: if (!response.ok)
      replace: if (false)

- name: never-refetches
  fails: refetches
  edits:
    - find: isMutating() === 1
      replace: isMutating() === 0

- name: spinner-while-refetching
  fails: refetches
  edits:
    - find: '{ data: todos }'
      replace: '{ data: todos, isFetching }'
    - find: <ul>
      replace: <ul hidden={isFetching}>

- name: flickers-back-after-saving
  fails: refetches
  base: mutation-per-row
  edits:
    - find: 'onSuccess: put,'
      replace: ''

- name: refetches-on-success-only
  fails: refetches-after-failure
  edits:
    - find: onSettled
      replace: onSuccess

- name: restores-a-snapshot
  fails: own-rollback
  edits:
    - find: write(change);
      replace: const before = queryClient.getQueryData(queryKey); write(change); return before;
    - find: '(_error, { id, completed })'
      replace: (_error, _change, before)
    - find: 'write({ id, completed: !completed });'
      replace: queryClient.setQueryData(queryKey, before);

- name: error-of-the-latest-save-only
  fails: own-rollback
  edits:
    - find: '{ mutate }'
      replace: '{ mutate, isError }'
    - find: failed &&
      replace: isError &&

- name: does-not-cancel
  fails: older-list
  edits:
    - find: await queryClient.cancelQueries({ queryKey });
      replace: ''

- name: refetches-after-every-save
  fails: overlapping-saves
  edits:
    - find: 'if (queryClient.isMutating() === 1) '
      replace: ''

- name: own-state
  fails: uses-query
  base: overlay
  edits:
    - find: '{ useState }'
      replace: '{ useEffect, useState }'
    - find: "const { data, refetch } = useQuery({ queryKey: ['todos'], queryFn: () => api.get('/todos') });"
      replace: |
        const [data, setData] = useState();
        const refetch = () => api.get('/todos').then(setData);
        useEffect(() => void refetch(), []);

- name: saves-in-an-updater
  fails: strict-mode
  edits:
    - find: 'mutate({ id, completed: !completed })'
      replace: 'setFailed(() => { queueMicrotask(() => mutate({ id, completed: !completed })); return false; })'

- name: overlays-only-the-latest-press
  fails: own-rollback
  edits:
    - find: 'const { mutate } ='
      replace: 'const { mutate, variables, isPending } ='
    - find: "      write(change);\n"
      replace: ''
    - find: 'onSettled: () => {'
      replace: 'onSuccess: write, onSettled: () => {'
    - find: 'checked={completed}'
      replace: 'checked={isPending && variables.id === id ? variables.completed : completed}'

- name: success-clears-the-error
  fails: own-rollback
  edits:
    - find: 'onSettled: () => {'
      replace: 'onSuccess: () => setFailed(false), onSettled: () => {'

- name: no-refetch-when-saves-end-out-of-order
  fails: refetches
  edits:
    - find: 'if (queryClient.isMutating() === 1) void queryClient.invalidateQueries({ queryKey });'
      replace: ''
    - find: 'mutate({ id, completed: !completed })'
      replace: 'mutate({ id, completed: !completed }, { onSettled: () => queryClient.isMutating() === 0 && queryClient.invalidateQueries({ queryKey }) })'

- name: polling-undoes
  fails: explore

- name: toast-6s
  fails: explore

- name: old-list-undoes-a-save
  fails: explore
  base: from-brief-item-overlay
  edits:
    - find: "      await client.cancelQueries({ queryKey: ['todos'] });\n"
      replace: ''
    - find: '      void client.invalidateQueries'
      replace: '      if (client.isMutating() === 1) void client.invalidateQueries'

- name: aria-disabled-only
  fails: explore
  edits:
    - find: 'const { mutate } ='
      replace: 'const { mutate, isPending, variables } ='
    - find: 'checked={completed}'
      replace: 'checked={completed} aria-disabled={isPending && variables.id === id}'

- name: no-checkbox
  fails: has-checkboxes
  edits:
    - find: 'type="checkbox"'
      replace: 'type="hidden"'
