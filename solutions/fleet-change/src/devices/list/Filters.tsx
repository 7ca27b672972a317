import { type ListParams, STATUSES } from '../../api/types';
import { Field } from '../../ui/Field';
import { useSites } from '../queries';
import { SearchBox } from './SearchBox';

interface FiltersProps {
  params: ListParams;
  onChange: (changes: Partial<ListParams>) => void;
}

export function Filters({ params, onChange }: FiltersProps) {
  const { data: sites = [] } = useSites();

  return (
    <div className="filters">
      <SearchBox value={params.q} onSearch={(q) => onChange({ q })} />
      <Field label="Status">
        {(control) => (
          <select
            {...control}
            value={params.status}
            onChange={(event) => onChange({ status: event.target.value as ListParams['status'] })}
          >
            <option value="">All</option>
            {STATUSES.map((status) => (
              <option key={status}>{status}</option>
            ))}
          </select>
        )}
      </Field>
      <Field label="Site">
        {(control) => (
          <select
            {...control}
            value={params.site}
            onChange={(event) => onChange({ site: event.target.value })}
          >
            <option value="">All</option>
            {sites.map((site) => (
              <option key={site}>{site}</option>
            ))}
          </select>
        )}
      </Field>
      <button type="button" onClick={() => onChange({ q: '', status: '', site: '' })}>
        Clear filters
      </button>
    </div>
  );
}
