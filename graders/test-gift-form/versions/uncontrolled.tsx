import { type SubmitEvent, useId, useState } from 'react';

interface Props {
  onSend: (gift: { recipient: string; amount: number }) => void;
}

export default function GiftForm({ onSend }: Props) {
  const id = useId();
  const [problems, setProblems] = useState<string[]>([]);
  function submit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    const data = new FormData(event.currentTarget);
    const recipient = (data.get('to') as string).trim();
    const amount = Number(data.get('sum'));
    const found = [
      ...(recipient ? [] : ['Enter a recipient']),
      ...(amount % 1 === 0 && amount > 4 && amount < 101 ? [] : ['Enter an amount from 5 to 100']),
    ];
    setProblems(found);
    if (found.length > 0) return;
    onSend({ amount, recipient });
    event.currentTarget.reset();
  }
  return (
    <form noValidate onSubmit={submit}>
      {problems.map((problem) => (
        <div key={problem} role="alert" className="error">
          <b>{problem}</b>
        </div>
      ))}
      <label htmlFor={`${id}sum`}>Amount</label>
      <input id={`${id}sum`} name="sum" type="number" />
      <label htmlFor={`${id}to`}>Recipient</label>
      <input id={`${id}to`} name="to" />
      <input type="submit" value="Send" />
    </form>
  );
}
