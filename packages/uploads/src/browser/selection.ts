import type * as protocol from '../protocol.js';
import { isFinal, UploadFailedError } from './error.js';
import { RemoteSession } from './remote-session.js';
import type { AttachUploadsOptions } from './types.js';
import { createQueue, Upload, type UploadContext } from './upload.js';

const SESSION_INPUT: typeof protocol.SESSION_INPUT = 'formstage-upload-session';
const ID_INPUT_PREFIX: typeof protocol.ID_INPUT_PREFIX = 'formstage-upload:';
/** Half of a browser's connections to one host, so that the page can still load things. */
const PARALLEL_UPLOADS = 3;
const MAX_RESENDS = 2;

function hiddenInput(name: string, value: string): HTMLInputElement {
  return Object.assign(document.createElement('input'), { type: 'hidden', name, value });
}

/** Keeps a form's uploads and hidden inputs in step with the files that its inputs hold. */
export class Selection {
  readonly #form: HTMLFormElement;
  readonly #context: UploadContext;
  readonly #sessionInput = hiddenInput(SESSION_INPUT, '');
  /** Each upload, with its hidden input. */
  readonly #uploads = new Map<Upload, HTMLInputElement>();
  readonly #madeIds = new Set<string>();
  /** Counts changes to the selection. */
  #version = 0;
  #isDetached = false;

  constructor(
    form: HTMLFormElement,
    options: AttachUploadsOptions,
    onChange: UploadContext['onChange'],
  ) {
    const key = [
      'formstage-uploads',
      options.endpoint,
      location.pathname,
      [...document.forms].indexOf(form),
    ];
    const session = new RemoteSession(options, key.join(' '), (id) => {
      this.#sessionInput.value = id;
    });
    this.#form = form;
    this.#context = { options, session, onChange, inTurn: createQueue(PARALLEL_UPLOADS) };
    this.#sessionInput.value = session.id ?? '';
    form.append(this.#sessionInput);
  }

  /** The uploads that a submit would send. */
  active(): Upload[] {
    return [...this.#uploads.keys()].filter(({ input }) => !input.matches(':disabled'));
  }

  /** Looks at the inputs themselves, because a script can change them without any event. */
  sync(): void {
    if (this.#isDetached) return;
    const chosen = new Map<HTMLInputElement, Set<File>>();
    for (const input of this.#form.elements) {
      if (input instanceof HTMLInputElement && input.name && input.files)
        chosen.set(input, new Set(input.files));
    }
    for (const upload of this.#uploads.keys()) {
      const { input, file, fieldName } = upload;
      if (input.name !== fieldName || !chosen.get(input)?.delete(file)) this.#drop(upload);
    }
    for (const [input, files] of chosen) {
      if (!input.matches(':disabled')) for (const file of files) this.#add(input, file);
    }
  }

  /** Tries failed files again, waits for all, and sends again what the server has lost since. */
  async ready(): Promise<void> {
    this.sync();
    for (const upload of this.active()) if (upload.error && !isFinal(upload.error)) upload.start();
    for (let resends = 0; ; ) {
      const uploads = this.active();
      // Before the others finish, so that nobody walks away from a form that will not be sent.
      for (const { error } of uploads) if (error) throw error;
      const running = uploads.filter(({ state }) => state === 'uploading');
      if (running.length > 0) {
        await Promise.race(running.map(({ settled }) => settled));
        this.sync();
        continue;
      }
      if (uploads.length === 0) return;

      const version = this.#version;
      const stored = await this.#context.session.storedIds();
      this.sync();
      if (version !== this.#version) continue;
      const lost = uploads.filter(({ id }) => !stored.has(id));
      if (lost.length === 0) return;
      if (++resends > MAX_RESENDS)
        throw new UploadFailedError('UPLOAD_NOT_FOUND', 'The server did not keep the file.');
      for (const upload of lost) if (upload.state === 'done') upload.start();
    }
  }

  /**
   * Leaves each field either its ids or its files, never both. The files stay if one of them is
   * unconfirmed, as after `form.submit()`, which does not wait.
   */
  prepare(data: FormData): void {
    this.sync();
    const uploads = this.active();
    const confirmed = new Set(uploads.map(({ fieldName }) => fieldName));
    for (const { state, sessionId, fieldName } of uploads) {
      if (state !== 'done' || sessionId !== this.#context.session.id) confirmed.delete(fieldName);
    }
    const ids = new Set(
      uploads.filter(({ fieldName }) => confirmed.has(fieldName)).map(({ id }) => id),
    );
    const entries = [...data];
    for (const name of new Set(data.keys())) data.delete(name);
    for (const [name, value] of entries) {
      const isLeftOut =
        typeof value === 'string'
          ? name.startsWith(ID_INPUT_PREFIX) && this.#madeIds.has(value) && !ids.has(value)
          : confirmed.has(name);
      if (!isLeftOut) data.append(name, value);
    }
  }

  detach(): void {
    this.#isDetached = true;
    for (const upload of this.#uploads.keys()) this.#drop(upload);
    this.#sessionInput.remove();
  }

  #add(input: HTMLInputElement, file: File): void {
    const sameName = [...this.#uploads].filter(([{ fieldName }]) => fieldName === input.name);
    const taken = new Set(sameName.map(([{ slot }]) => slot));
    let slot = 0;
    while (taken.has(slot)) slot++;
    const upload = new Upload(input, file, slot, this.#context);
    const hidden = hiddenInput(ID_INPUT_PREFIX + input.name, upload.id);
    const owner = input.getAttribute('form');
    if (owner) hidden.setAttribute('form', owner);
    (sameName.filter(([other]) => other.input === input).at(-1)?.[1] ?? input).after(hidden);
    this.#uploads.set(upload, hidden);
    this.#madeIds.add(upload.id);
    this.#version++;
    upload.start();
  }

  #drop(upload: Upload): void {
    this.#uploads.get(upload)?.remove();
    this.#uploads.delete(upload);
    this.#version++;
    upload.cancel();
  }
}
