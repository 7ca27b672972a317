import { EventEmitter } from 'node:events';
import type { Readable, Writable } from 'node:stream';
import type { ProtocolMapping } from 'devtools-protocol/types/protocol-mapping.d.ts';

type Commands = ProtocolMapping.Commands;
type Events = ProtocolMapping.Events;

interface Message {
  id?: number;
  method?: string;
  params?: unknown;
  sessionId?: string;
  result?: unknown;
  error?: { message: string };
}

/**
 * The DevTools protocol, over a browser's pipes. Playwright and Puppeteer attach to every window and watch all that it
 * does, and start the browser their own way; this needs a dozen commands, and our own process to contain.
 */
export class DevTools {
  readonly #input: Writable;
  readonly #events = new EventEmitter();
  readonly #waiting = new Map<number, (message: Message) => void>();
  #lastId = 0;

  constructor(input: Writable, output: Readable) {
    this.#input = input.on('error', () => {});
    let rest = '';
    output
      .setEncoding('utf8')
      .on('error', () => {})
      .on('data', (chunk: string) => {
        const [first, ...others] = chunk.split('\0');
        const texts = [rest + first, ...others];
        rest = texts.pop()!;
        for (const text of texts) this.#receive(JSON.parse(text) as Message);
      });
  }

  /** To the browser, or with `sessionId` to one of its windows. Nothing answers once the browser has ended. */
  send<Name extends keyof Commands>(
    method: Name,
    params?: Commands[Name]['paramsType'][0],
    sessionId?: string,
  ): Promise<Commands[Name]['returnType']> {
    const id = ++this.#lastId;
    this.#input.write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
    return new Promise((resolve, reject) => {
      this.#waiting.set(id, ({ result, error }) =>
        error
          ? reject(new Error(`${method}: ${error.message}`))
          : resolve(result as Commands[Name]['returnType']),
      );
    });
  }

  on<Name extends keyof Events>(
    name: Name,
    listener: (event: Events[Name][0], sessionId?: string) => void,
  ): void {
    this.#events.on(name, listener);
  }

  #receive(message: Message): void {
    if (message.id === undefined)
      return void this.#events.emit(message.method!, message.params, message.sessionId);
    this.#waiting.get(message.id)?.(message);
    this.#waiting.delete(message.id);
  }
}
