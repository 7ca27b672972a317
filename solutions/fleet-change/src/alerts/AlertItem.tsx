import { type SyntheticEvent, useState } from 'react';
import { Link } from 'react-router';
import type { Alert } from '../api/types';
import { Badge } from '../ui/Badge';
import { Time } from '../ui/Time';

interface AlertItemProps {
  alert: Alert;
  onAcknowledge: (comment: string) => void;
}

export function AlertItem({ alert, onAcknowledge }: AlertItemProps) {
  const [comment, setComment] = useState('');

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    onAcknowledge(comment.trim());
  }

  return (
    <li>
      <div className="grow">
        <p>
          <Badge kind={alert.severity} /> <strong>{alert.message}</strong>
        </p>
        <p className="muted">
          <Link to={`/devices/${alert.deviceId}`}>{alert.deviceName}</Link> ·{' '}
          <Time value={alert.raisedAt} format="date" />
        </p>
      </div>
      <form className="inline" onSubmit={submit}>
        <input
          aria-label={`Comment on ${alert.deviceName}`}
          placeholder="Comment"
          value={comment}
          onChange={(event) => setComment(event.target.value)}
        />
        <button type="submit" aria-label={`Acknowledge ${alert.deviceName}`}>
          Acknowledge
        </button>
      </form>
    </li>
  );
}
