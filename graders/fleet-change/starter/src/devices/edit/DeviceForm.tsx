import { type SyntheticEvent, useState } from 'react';
import { Link, useNavigate } from 'react-router';
import { messageOf } from '../../api/client';
import type { Device } from '../../api/types';
import { Field } from '../../ui/Field';
import { useSites } from '../queries';
import { type FormValues, toChanges, toValues, validate } from './formValues';
import { TagsField } from './TagsField';
import { useSaveDevice } from './useSaveDevice';

export function DeviceForm({ device }: { device: Device }) {
  const navigate = useNavigate();
  const { data: sites = [device.site] } = useSites();
  const save = useSaveDevice(device.id);
  const [values, setValues] = useState(() => toValues(device));
  const [wasSubmitted, setSubmitted] = useState(false);
  const errors = wasSubmitted ? validate(values) : {};
  const devicePath = `/devices/${device.id}`;

  function change(changes: Partial<FormValues>) {
    setValues((current) => ({ ...current, ...changes }));
  }

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    setSubmitted(true);
    if (Object.keys(validate(values)).length > 0) return;
    save.mutate(toChanges(values), { onSuccess: () => void navigate(devicePath) });
  }

  return (
    <form className="card device-form" noValidate onSubmit={submit}>
      <Field label="Name" error={errors.name}>
        {(control) => (
          <input
            {...control}
            value={values.name}
            onChange={(event) => change({ name: event.target.value })}
          />
        )}
      </Field>
      <Field label="Site">
        {(control) => (
          <select {...control} value={values.site} onChange={(event) => change({ site: event.target.value })}>
            {sites.map((site) => (
              <option key={site}>{site}</option>
            ))}
          </select>
        )}
      </Field>
      <Field label="Seconds between reports" error={errors.reportEvery}>
        {(control) => (
          <input
            {...control}
            inputMode="numeric"
            value={values.reportEvery}
            onChange={(event) => change({ reportEvery: event.target.value })}
          />
        )}
      </Field>
      <TagsField tags={values.tags} onChange={(tags) => change({ tags })} />
      {save.isError && (
        <p className="problem" role="alert">
          Could not save. {messageOf(save.error)}
        </p>
      )}
      <div className="actions">
        <button type="submit" className="primary" disabled={save.isPending}>
          Save
        </button>
        <Link className="button" to={devicePath}>
          Cancel
        </Link>
      </div>
    </form>
  );
}
