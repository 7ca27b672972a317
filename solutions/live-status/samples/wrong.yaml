- name: fixed-service
  fails: connects
  edits:
    - find: SERVICES_URL + service
      replace: SERVICES_URL + 'billing'

- name: keeps-earlier-statuses
  fails: shows-status
  base: latest-ref
  edits:
    - find: setStatus(message.status);
      replace: setStatus((old) => `${old ?? ''} ${message.status}`);

- name: waiting-ends-on-open
  fails: shows-status
  edits:
    - find: socket.onmessage =
      replace: socket.onopen = () => setText('Connected'); socket.onmessage =

- name: type-not-checked
  fails: other-messages
  edits:
    - find: z.literal('status')
      replace: z.string()

- name: parse-throws
  fails: other-messages
  base: latest-ref
  edits:
    - find: let message;
      replace: let message = JSON.parse(data);

- name: null-message-throws
  fails: other-messages
  base: latest-ref
  edits:
    - find: message?.type
      replace: message.type

- name: connects-once
  fails: follows-service
  base: latest-ref
  edits:
    - find: '[service]'
      replace: '[]'

- name: old-status-stays
  fails: follows-service
  edits:
    - find: 'key={service} '
      replace: ''

- name: old-socket-stays
  fails: follows-service
  base: class-component
  edits:
    - find: "this.disconnect();\n    this.connect();"
      replace: this.connect();

- name: never-closed
  fails: closes-on-removal
  edits:
    - find: socket.close();
      replace: ''

- name: own-close-reconnects
  fails: closes-on-removal
  edits:
    - find: socket.onclose = null;
      replace: ''

- name: closes-only-when-open
  fails: closes-while-connecting
  edits:
    - find: socket.close();
      replace: if (socket.readyState === WebSocket.OPEN) socket.close();

- name: told-from-an-effect
  fails: tells-parent
  base: latest-ref
  edits:
    - find: callback.current(message.status);
      replace: ''
    - find: const socket = useRef(null);
      replace: const socket = useRef(null); useEffect(() => { if (status) onStatus(status); }, [status]);

- name: stale-callback
  fails: latest-callback
  edits:
    - find: report(status);
      replace: onStatus(status);

- name: depends-on-callback
  fails: keeps-socket
  edits:
    - find: '[service]'
      replace: '[service, onStatus]'

- name: reconnects-at-once
  fails: reconnects
  edits:
    - find: timer = setTimeout(connect, RECONNECT_MS);
      replace: connect();

- name: reconnects-on-error-too
  fails: reconnects
  edits:
    - find: socket.onclose = () =>
      replace: socket.onerror = socket.onclose = () =>

- name: clean-close-ignored
  fails: reconnects
  edits:
    - find: socket.onclose = () => {
      replace: socket.onclose = (event) => { if (event.wasClean) return;

- name: wait-grows-for-ever
  fails: reconnects
  base: external-store
  edits:
    - file: feed.ts
      find: Math.min(1000 * 2 ** drops++, 4000)
      replace: 1000 * 2 ** drops++

- name: stays-offline
  fails: reconnects
  base: latest-ref
  edits:
    - find: () => setOffline(false)
      replace: () => {}

- name: late-close-shows-offline
  fails: own-close-is-not-offline
  base: latest-ref
  edits:
    - find: if (!active) return;
      replace: setOffline(true); if (!active) return;

- name: closes-the-first-socket
  fails: closes-reconnected-socket
  edits:
    - find: "connect();\n    return"
      replace: connect(); const first = socket; return
    - find: socket.close();
      replace: first.close();

- name: timer-not-cleared
  fails: cancels-wait
  edits:
    - find: clearTimeout(timer);
      replace: ''

- name: offline-carried-over
  fails: cancels-wait
  base: latest-ref
  edits:
    - find: "setStatus(null);\n    setOffline(false);"
      replace: setStatus(null);
    - find: () => setOffline(false)
      replace: () => {}
    - find: setStatus(message.status);
      replace: setStatus(message.status); setOffline(false);

- name: module-level-socket
  fails: independent
  base: latest-ref
  edits:
    - find: const socket = useRef(null);
      replace: ''
    - find: export default
      replace: 'const socket = { current: null }; export default'

- name: connects-once-per-service
  fails: strict-mode
  base: latest-ref
  edits:
    - find: const socket = useRef(null);
      replace: const socket = useRef(null); const joined = useRef('');
    - find: let active = true;
      replace: if (joined.current === service) return; joined.current = service; let active = true;

- name: wait-grows-without-limit
  fails: keeps-trying
  edits:
    - find: 'let socket: WebSocket;'
      replace: 'let socket: WebSocket; let tries = 0;'
    - find: 'socket.onclose = () => {'
      replace: 'socket.onopen = () => (tries = 0); socket.onclose = () => {'
    - find: 'connect, RECONNECT_MS)'
      replace: 'connect, 1000 * 2 ** tries++)'

- name: gives-up
  fails: keeps-trying
  edits:
    - find: 'let socket: WebSocket;'
      replace: 'let socket: WebSocket; let tries = 0;'
    - find: 'timer = setTimeout('
      replace: 'if (tries++ < 5) timer = setTimeout('

- name: ping-ends-waiting
  fails: explore

- name: empty-status-dropped
  fails: explore
  edits:
    - find: 'if (status === null) return;'
      replace: 'if (!status) return;'
