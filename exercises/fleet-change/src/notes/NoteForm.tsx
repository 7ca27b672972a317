import { useMutation } from '@tanstack/react-query';
import { type SyntheticEvent, useState } from 'react';
import { messageOf } from '../api/client';
import { useToast } from '../toasts/useToast';

export function NoteForm({ onAdd }: { onAdd: (text: string) => Promise<void> }) {
  const notify = useToast();
  const [text, setText] = useState('');
  const { mutate, isPending } = useMutation({
    mutationFn: onAdd,
    onSuccess: () => setText(''),
    onError: (error) => notify(`Could not add the note. ${messageOf(error)}`, 'error'),
  });

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    if (text.trim() !== '') mutate(text.trim());
  }

  return (
    <form className="inline" onSubmit={submit}>
      <input
        aria-label="New note"
        placeholder="Write a note…"
        value={text}
        readOnly={isPending}
        onChange={(event) => setText(event.target.value)}
      />
      <button type="submit" disabled={isPending}>
        Add note
      </button>
    </form>
  );
}
