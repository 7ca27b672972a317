import type { TagDraft } from './formValues';

interface TagsFieldProps {
  tags: TagDraft[];
  onChange: (tags: TagDraft[]) => void;
}

export function TagsField({ tags, onChange }: TagsFieldProps) {
  function add() {
    const id = Math.max(-1, ...tags.map((tag) => tag.id)) + 1;
    onChange([...tags, { id, text: '' }]);
  }

  function edit(id: number, text: string) {
    onChange(tags.map((tag) => (tag.id === id ? { id, text } : tag)));
  }

  function remove(id: number) {
    onChange(tags.filter((tag) => tag.id !== id));
  }

  return (
    <fieldset className="tags">
      <legend>Tags</legend>
      {tags.map((tag, index) => (
        <div key={tag.id} className="inline">
          <input
            aria-label={`Tag ${index + 1}`}
            value={tag.text}
            onChange={(event) => edit(tag.id, event.target.value)}
          />
          <button type="button" aria-label={`Remove tag ${index + 1}`} onClick={() => remove(tag.id)}>
            Remove
          </button>
        </div>
      ))}
      <button type="button" onClick={add}>
        Add tag
      </button>
    </fieldset>
  );
}
