import type { Device, DeviceChanges } from '../../api/types';

export interface TagDraft {
  id: number;
  text: string;
}

export interface FormValues {
  name: string;
  site: string;
  reportEvery: string;
  tags: TagDraft[];
}

export type FormErrors = Partial<Record<keyof FormValues, string>>;

export function toValues({ name, site, reportEvery, tags }: Device): FormValues {
  return { name, site, reportEvery: String(reportEvery), tags: tags.map((text, id) => ({ id, text })) };
}

export function toChanges({ name, site, reportEvery, tags }: FormValues): DeviceChanges {
  const texts = tags.map(({ text }) => text.trim()).filter((text) => text !== '');
  return { name: name.trim(), site, reportEvery: Number(reportEvery), tags: [...new Set(texts)] };
}

export function validate(values: FormValues): FormErrors {
  const errors: FormErrors = {};
  const seconds = Number(values.reportEvery);
  if (values.name.trim() === '') errors.name = 'Give the device a name.';
  if (!Number.isInteger(seconds) || seconds < 10 || seconds > 3600) {
    errors.reportEvery = 'Enter a whole number from 10 to 3600.';
  }
  return errors;
}
