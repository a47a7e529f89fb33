import { isFinal, type UploadFailedError } from './error.js';
import type { UploadMessages } from './types.js';
import type { Upload } from './upload.js';

const ENGLISH: UploadMessages = {
  done: 'Uploaded',
  remove: 'Remove',
  retry: 'Try again',
  waiting: 'The form will be sent as soon as its files are uploaded…',
  blocked: 'The form was not sent, because a file could not be uploaded.',
  error: ({ message }) => message,
};

function element<Tag extends 'span' | 'progress' | 'button'>(
  tag: Tag,
  part: string,
  text = '',
): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), {
    className: `formstage-upload${part}`,
    textContent: text,
  });
}

function line(part: string): HTMLElement {
  return Object.assign(document.createElement('div'), { className: `formstage-upload${part}` });
}

interface Row {
  readonly root: HTMLElement;
  readonly bar: HTMLProgressElement;
  readonly status: HTMLElement;
  readonly retry: HTMLButtonElement;
}

/** A row for each file below its input, and one message for a submit that waits or was stopped. */
export class View {
  readonly #messages: UploadMessages;
  readonly #onRemove: (upload: Upload) => void;
  readonly #lists = new WeakMap<HTMLInputElement, HTMLElement>();
  readonly #rows = new Map<Upload, Row>();
  readonly #notice = line('-notice');

  constructor(
    form: HTMLFormElement,
    messages: Partial<UploadMessages> | undefined,
    onRemove: (upload: Upload) => void,
  ) {
    this.#messages = { ...ENGLISH, ...messages };
    this.#onRemove = onRemove;
    // Screen readers announce only changes to a region that was there before.
    this.#notice.setAttribute('role', 'alert');
    form.append(this.#notice);
  }

  show(upload: Upload): void {
    const { state, error } = upload;
    const { root, bar, status, retry } = this.#rows.get(upload) ?? this.#addRow(upload);
    if (state === 'removed') {
      const list = root.parentElement;
      root.remove();
      this.#rows.delete(upload);
      if (!list?.firstChild) list?.remove();
      return;
    }
    bar.value = upload.progress;
    if (root.dataset.state === state) return;
    root.dataset.state = state;
    // Not `hidden`, which a page's rule for all its buttons would override.
    bar.style.display = state === 'uploading' ? '' : 'none';
    retry.style.display = error && !isFinal(error) ? '' : 'none';
    const done = state === 'done' ? this.#messages.done : '';
    status.textContent = error ? this.#messages.error(error) : done;
  }

  showWaiting(): void {
    this.#notify('waiting', this.#messages.waiting);
  }

  showBlocked(error: UploadFailedError): void {
    this.#notify('blocked', `${this.#messages.blocked} ${this.#messages.error(error)}`);
    this.#notice.scrollIntoView({ block: 'nearest' });
  }

  clearNotice(): void {
    this.#notify('', '');
  }

  detach(): void {
    this.#notice.remove();
  }

  #notify(state: string, text: string): void {
    this.#notice.dataset.state = state;
    this.#notice.textContent = text;
  }

  #addRow(upload: Upload): Row {
    const { input, file } = upload;
    const button = (part: 'retry' | 'remove', onclick: () => void) => {
      const text = this.#messages[part];
      const made = Object.assign(element('button', `-${part}`, text), { type: 'button', onclick });
      made.setAttribute('aria-label', `${text}: ${file.name}`);
      return made;
    };
    const row = {
      root: line(''),
      bar: element('progress', '-progress'),
      status: element('span', '-status'),
      retry: button('retry', () => upload.start()),
    };
    row.bar.setAttribute('aria-label', file.name);
    row.status.setAttribute('role', 'status');
    const remove = button('remove', () => this.#onRemove(upload));
    row.root.append(
      element('span', '-name', file.name),
      ' ',
      row.bar,
      ' ',
      row.status,
      ' ',
      row.retry,
      ' ',
      remove,
    );

    const list = this.#lists.get(input) ?? line('s');
    this.#lists.set(input, list);
    // Inside a label, a click on the row would open the file chooser.
    if (!list.isConnected) (input.closest('label') ?? input).after(list);
    list.append(row.root);
    this.#rows.set(upload, row);
    return row;
  }
}
