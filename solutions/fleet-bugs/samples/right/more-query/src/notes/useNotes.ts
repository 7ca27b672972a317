import { useQuery, useQueryClient } from '@tanstack/react-query';
import { createNote, deleteNote, listNotes } from '../api/notes';

export function useNotes(deviceId: number) {
  const queryClient = useQueryClient();
  const queryKey = ['notes', deviceId];
  const query = useQuery({ queryKey, queryFn: ({ signal }) => listNotes(deviceId, signal) });
  const reload = () => queryClient.invalidateQueries({ queryKey });

  return {
    query,
    add: (text: string) => createNote(deviceId, text).then(reload),
    remove: (id: number) => deleteNote(deviceId, id).then(reload),
  };
}
