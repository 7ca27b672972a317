import { Pagination } from '../../ui/Pagination';
import { QueryStatus } from '../../ui/QueryStatus';
import { useDeviceList } from '../queries';
import { DeviceTable } from './DeviceTable';
import { Filters } from './Filters';
import { SelectionBar } from './SelectionBar';
import { useListParams } from './useListParams';
import { useSelection } from './useSelection';

export function DeviceListPage() {
  const [params, update] = useListParams();
  const query = useDeviceList(params);
  const selection = useSelection();
  const list = query.data;

  return (
    <>
      <div className="page-head">
        <h1>Devices</h1>
        {list && <span className="muted">{list.total} found</span>}
        <button type="button" onClick={() => void query.refetch()}>
          Refresh
        </button>
      </div>
      <Filters params={params} onChange={update} />
      <SelectionBar selection={selection} />
      <QueryStatus query={query} subject="the devices" />
      {list && (
        <div className="card flush" aria-busy={query.isFetching}>
          {list.items.length > 0 ? (
            <DeviceTable devices={list.items} params={params} selection={selection} onSort={update} />
          ) : (
            <p className="empty">No devices match.</p>
          )}
          <Pagination page={params.page} pageCount={list.pageCount} onChange={(page) => update({ page })} />
        </div>
      )}
    </>
  );
}
