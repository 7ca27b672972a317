interface Props {
  onSubmit: (values: { name: string; email: string; message: string }) => void;
}

export default function App({ onSubmit }: Props) {
  // Start here: add the three labelled fields and a submit button.
  // The rules are in README.md, beside this file.
  return (
    <form>
      <h1>Contact us</h1>
    </form>
  );
}
