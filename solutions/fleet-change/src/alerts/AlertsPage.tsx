import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { QueryStatus } from '../ui/QueryStatus';
import { AlertList } from './AlertList';
import { mostSevereFirst } from './order';
import { alertsQuery } from './queries';

export function AlertsPage() {
  const query = useQuery(alertsQuery);
  const [bySeverity, setBySeverity] = useState(false);
  const alerts = query.data;

  return (
    <>
      <div className="page-head">
        <h1>Alerts</h1>
        {alerts && <span className="muted">{alerts.length} open</span>}
        <label className="inline">
          <input
            type="checkbox"
            checked={bySeverity}
            onChange={(event) => setBySeverity(event.target.checked)}
          />
          Most severe first
        </label>
      </div>
      <QueryStatus query={query} subject="the alerts" />
      {alerts && <AlertList alerts={bySeverity ? mostSevereFirst(alerts) : alerts} />}
    </>
  );
}
