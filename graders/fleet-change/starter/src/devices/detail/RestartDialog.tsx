import { useMutation } from '@tanstack/react-query';
import { type SyntheticEvent, useState } from 'react';
import { messageOf } from '../../api/client';
import { restartDevice } from '../../api/devices';
import type { Device } from '../../api/types';
import { useToast } from '../../toasts/useToast';
import { Dialog } from '../../ui/Dialog';
import { Field } from '../../ui/Field';

interface RestartDialogProps {
  device: Device;
  onClose: () => void;
}

export function RestartDialog({ device, onClose }: RestartDialogProps) {
  const notify = useToast();
  const [reason, setReason] = useState('');
  const restart = useMutation({
    mutationFn: () => restartDevice(device.id, reason.trim()),
    onSuccess: () => notify(`${device.name} is restarting.`),
  });

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    restart.mutate(undefined, { onSuccess: onClose });
  }

  return (
    <Dialog title={`Restart ${device.name}?`} onClose={onClose}>
      <form onSubmit={submit}>
        <p className="muted">It will be out of reach for about a minute.</p>
        <Field label="Reason">
          {(control) => (
            <input {...control} value={reason} onChange={(event) => setReason(event.target.value)} />
          )}
        </Field>
        {restart.isError && (
          <p className="problem" role="alert">
            {messageOf(restart.error)}
          </p>
        )}
        <div className="actions">
          <button type="submit" className="primary" disabled={restart.isPending}>
            Restart now
          </button>
          <button type="button" onClick={onClose}>
            Cancel
          </button>
        </div>
      </form>
    </Dialog>
  );
}
