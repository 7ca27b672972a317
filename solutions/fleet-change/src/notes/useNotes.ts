import { useQuery, useQueryClient } from '@tanstack/react-query';
import { createNote, deleteNote, listNotes } from '../api/notes';
import type { Note } from '../api/types';

/** A device's notes, oldest first. `add` and `remove` reject when the server refuses. */
export function useNotes(deviceId: number) {
  const queryClient = useQueryClient();
  const queryKey = ['notes', deviceId];
  const query = useQuery({ queryKey, queryFn: ({ signal }) => listNotes(deviceId, signal) });

  function store(change: (notes: Note[]) => Note[]) {
    queryClient.setQueryData<Note[]>(queryKey, (notes = []) => change(notes));
  }

  async function add(text: string) {
    const note = await createNote(deviceId, text);
    store((notes) => [...notes, note]);
  }

  async function remove(id: number) {
    await deleteNote(deviceId, id);
    store((notes) => notes.filter((note) => note.id !== id));
  }

  return { query, add, remove };
}
