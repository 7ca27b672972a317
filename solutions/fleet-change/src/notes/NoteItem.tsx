import { useMutation } from '@tanstack/react-query';
import { messageOf } from '../api/client';
import type { Note } from '../api/types';
import { useToast } from '../toasts/useToast';

interface NoteItemProps {
  note: Note;
  onDelete: (id: number) => Promise<void>;
}

export function NoteItem({ note, onDelete }: NoteItemProps) {
  const notify = useToast();
  const { mutate, isPending } = useMutation({
    mutationFn: onDelete,
    onError: (error) => notify(`Could not delete the note. ${messageOf(error)}`, 'error'),
  });

  return (
    <li>
      <p className="grow">{note.text}</p>
      <button
        type="button"
        aria-label={`Delete ${note.text}`}
        disabled={isPending}
        onClick={() => mutate(note.id)}
      >
        Delete
      </button>
    </li>
  );
}
