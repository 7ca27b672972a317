interface Props {
  service: string;
  onStatus: (status: string) => void;
}

const SERVICES_URL = 'wss://status.example/services/';

export default function App({ service, onStatus }: Props) {
  // Start here: open a WebSocket to SERVICES_URL + service, and show the status that it sends.
  // The rules are in README.md, beside this file.
  return (
    <section>
      <h2>{service}</h2>
    </section>
  );
}
