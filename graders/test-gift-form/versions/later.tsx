import { type SubmitEvent, useState } from 'react';

interface Props {
  onSend: (gift: { recipient: string; amount: number }) => void;
}

const EMPTY = { recipient: '', amount: '', problem: '' };

async function problemOf(recipient: string, amount: number): Promise<string> {
  if (!/\S/.test(recipient)) return 'Enter a recipient';
  return Math.round(amount) === amount && amount >= 5 && amount <= 100 ? '' : 'Enter an amount from 5 to 100';
}

export default function GiftForm({ onSend }: Props) {
  const [form, setForm] = useState(EMPTY);
  async function submit(event: SubmitEvent) {
    event.preventDefault();
    const problem = await problemOf(form.recipient, Number(form.amount));
    setForm(problem ? { ...form, problem } : EMPTY);
    if (!problem) onSend({ recipient: form.recipient.trim(), amount: Number(form.amount) });
  }
  return (
    <form onSubmit={submit}>
      <fieldset>
        <legend>A gift card</legend>
        <input
          aria-label="Recipient"
          value={form.recipient}
          onChange={({ target }) => setForm({ ...form, recipient: target.value })}
        />
        <input
          aria-label="Amount"
          inputMode="numeric"
          value={form.amount}
          onChange={({ target }) => setForm({ ...form, amount: target.value })}
        />
      </fieldset>
      <button type="submit">Send</button>
      {form.problem !== '' && <small role="alert">{form.problem}</small>}
    </form>
  );
}
