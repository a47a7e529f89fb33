import type { SessionState } from '../protocol.js';
import { asFailure, endsSession } from './error.js';
import { send, withRetries } from './transport.js';
import type { AttachUploadsOptions } from './types.js';

interface Memory {
  sessionId?: string;
  time?: number;
}

function recall(key: string): Memory {
  try {
    return { ...JSON.parse(sessionStorage.getItem(key) ?? '{}') };
  } catch {
    return {};
  }
}

/** A form's session on the server: opened when first needed, kept over reloads, replaced if lost. */
export class RemoteSession {
  readonly #options: AttachUploadsOptions;
  readonly #key: string;
  readonly #memory: Memory;
  readonly #onOpen: (id: string) => void;
  readonly #loadedAt: number;
  #state: Promise<SessionState> | undefined;
  #isResumed = false;
  /** Settles when the removals so far have, and so have made room for new files. */
  removals: Promise<unknown> = Promise.resolve();

  constructor(options: AttachUploadsOptions, key: string, onOpen: (id: string) => void) {
    this.#options = options;
    this.#key = key;
    this.#memory = recall(key);
    this.#onOpen = onOpen;
    this.#loadedAt = this.nextTime();
  }

  get id(): string | undefined {
    return this.#memory.sessionId;
  }

  /** Rises with every call, also over a reload and when the computer's clock is set back. */
  nextTime(): number {
    const time = Math.max(Date.now(), (Number(this.#memory.time) || 0) + 1);
    this.#remember({ time });
    return time;
  }

  /** Runs one try. If that finds the session gone, the next gets a new one. */
  async use<T>(work: (state: SessionState) => Promise<T>): Promise<T> {
    this.#state ??= this.#open();
    const opening = this.#state;
    let state: SessionState | undefined;
    try {
      state = await opening;
      return await work(state);
    } catch (error) {
      if (this.#state === opening && (!state || endsSession(asFailure(error))))
        this.#state = undefined;
      throw error;
    }
  }

  /** The ids of the files that the server holds now. */
  storedIds(): Promise<Set<string>> {
    return withRetries(this.#options, async () => {
      try {
        const { files } = await this.use(({ sessionId }) =>
          send<SessionState>(this.#options, 'GET', `/${sessionId}`),
        );
        return new Set(files.map(({ id }) => id));
      } catch (error) {
        if (endsSession(asFailure(error))) return new Set();
        throw error;
      }
    });
  }

  /** Tried once: a file that stays is never merged without its id, and goes with the session. */
  remove(fieldName: string, slot: number): void {
    if (!this.id) return;
    const removal = this.#delete({ time: String(this.nextTime()), fieldName, slot: String(slot) });
    this.removals = Promise.allSettled([this.removals, removal]);
  }

  #delete(query: Record<string, string>): Promise<unknown> {
    return send(this.#options, 'DELETE', `/${this.id}/files?${new URLSearchParams(query)}`);
  }

  async #open(): Promise<SessionState> {
    const state = (await this.#resume()) ?? (await send<SessionState>(this.#options, 'POST', ''));
    this.#remember({ sessionId: state.sessionId });
    this.#onOpen(state.sessionId);
    return state;
  }

  /** The session from before a reload, without the files that the page no longer shows. */
  async #resume(): Promise<SessionState | undefined> {
    const canResume = this.id && !this.#isResumed;
    this.#isResumed = true;
    if (!canResume) return undefined;
    try {
      const state = await send<SessionState>(this.#options, 'GET', `/${this.id}`);
      for (const fieldName of new Set(state.files.map((file) => file.fieldName))) {
        await this.#delete({ time: String(this.#loadedAt), fieldName });
      }
      return state;
    } catch {
      return undefined;
    }
  }

  #remember(values: Memory): void {
    Object.assign(this.#memory, values);
    try {
      sessionStorage.setItem(this.#key, JSON.stringify(this.#memory));
    } catch {
      // Without storage a reload starts a new session, where earlier times do not matter.
    }
  }
}
