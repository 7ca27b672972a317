import { QueryStatus } from '../ui/QueryStatus';
import { NoteForm } from './NoteForm';
import { NoteItem } from './NoteItem';
import { useNotes } from './useNotes';

export function Notes({ deviceId }: { deviceId: number }) {
  const { query, add, remove } = useNotes(deviceId);
  const notes = query.data;

  return (
    <section className="card" aria-label="Notes">
      <h2>Notes</h2>
      <QueryStatus query={query} subject="the notes" />
      {notes && (
        <>
          <ul className="rows">
            {notes.map((note) => (
              <NoteItem key={note.id} note={note} onDelete={remove} />
            ))}
          </ul>
          <NoteForm onAdd={add} />
        </>
      )}
    </section>
  );
}
