interface Invoice {
  customer: string;
  vatNumber?: string;
  lines: { description: string; quantity: number; price: number }[];
  deposit: number;
}

export default function App({ onSubmit }: { onSubmit: (invoice: Invoice) => void }) {
  // Start here: run the form with useForm, and its lines with useFieldArray, both from 'react-hook-form'.
  // The rules are in README.md, beside this file.
  return (
    <form>
      <h1>New invoice</h1>
    </form>
  );
}
