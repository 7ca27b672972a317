export function createFeed(service: string) {
  let state: { status?: string; offline: boolean } = { offline: false };
  let report = (_status: string) => {};

  function subscribe(notify: () => void) {
    const controller = new AbortController();
    const { signal } = controller;
    let drops = 0;
    let socket: WebSocket;
    let timer: number | undefined;

    function onMessage({ data }: MessageEvent<string>) {
      const status = parse(data);
      if (status === undefined) return;
      state = { status, offline: false };
      notify();
      report(status);
    }
    function onClose() {
      state = { ...state, offline: true };
      notify();
      timer = window.setTimeout(connect, Math.min(1000 * 2 ** drops++, 4000) + Math.random() * 1000);
    }
    function connect() {
      socket = new WebSocket(new URL(service, 'wss://status.example/services/'));
      socket.addEventListener('message', onMessage, { signal });
      socket.addEventListener('close', onClose, { signal });
    }

    connect();
    return () => {
      controller.abort();
      clearTimeout(timer);
      socket.close();
    };
  }

  return { subscribe, read: () => state, reportTo: (next: typeof report) => void (report = next) };
}

function parse(data: string): string | undefined {
  try {
    const message = JSON.parse(data);
    return message.type === 'status' && typeof message.status === 'string' ? message.status : undefined;
  } catch {
    return undefined;
  }
}
