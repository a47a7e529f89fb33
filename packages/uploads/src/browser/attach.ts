import { asFailure } from './error.js';
import { Selection } from './selection.js';
import type { AttachUploadsOptions, FormUploads } from './types.js';
import type { Upload } from './upload.js';
import { View } from './view.js';

const attached = new WeakMap<HTMLFormElement, FormUploads>();

function removeFromInput({ input, file }: Upload): void {
  const rest = new DataTransfer();
  for (const other of input.files ?? []) if (other !== file) rest.items.add(other);
  input.files = rest.files;
  input.focus();
  input.dispatchEvent(new Event('change', { bubbles: true }));
}

/**
 * Uploads the files of a form's file inputs as soon as they are chosen, also those of inputs that
 * are added later. Attaching to a form again replaces the earlier attachment.
 */
export function attachUploads(form: HTMLFormElement, options: AttachUploadsOptions): FormUploads {
  if (!(form instanceof HTMLFormElement) || typeof options?.endpoint !== 'string') {
    throw new TypeError('attachUploads needs a form element and { endpoint }.');
  }
  attached.get(form)?.detach();
  const listening = new AbortController();
  const { signal } = listening;
  const view = new View(form, options.messages, removeFromInput);
  const selection = new Selection(form, options, (upload) => {
    const { id, input, file, state, progress, error } = upload;
    // Any other encoding would send the name of an unconfirmed file in place of its content.
    if (form.enctype !== 'multipart/form-data') form.enctype = 'multipart/form-data';
    if (options.showFiles !== false) view.show(upload);
    // Apart from our own work, which a callback that throws must not break.
    queueMicrotask(() => options.onChange?.({ id, input, file, state, progress, error }));
  });
  let waiting: { submitter: HTMLElement | null } | undefined;
  let isPassing = false;

  async function submitWhenReady(submit: NonNullable<typeof waiting>): Promise<void> {
    view.showWaiting();
    const failure = await selection.ready().catch(asFailure);
    if (waiting !== submit) return;
    waiting = undefined;
    if (failure) {
      view.showBlocked(failure);
      return;
    }
    view.clearNotice();
    isPassing = true;
    try {
      form.requestSubmit(submit.submitter?.isConnected ? submit.submitter : null);
    } finally {
      isPassing = false;
    }
  }

  function onSubmit(event: SubmitEvent): void {
    if (isPassing) return;
    selection.sync();
    if (selection.active().length === 0) {
      stopWaiting();
      return;
    }
    event.preventDefault();
    // The page's own listeners get the event once, when the form really goes.
    event.stopImmediatePropagation();
    if (waiting) {
      waiting.submitter = event.submitter;
    } else {
      waiting = { submitter: event.submitter };
      submitWhenReady(waiting);
    }
  }

  function stopWaiting(): void {
    waiting = undefined;
    view.clearNotice();
  }

  /** Whoever changes the files after pressing the button is not finished with the form. */
  function onChange({ target }: Event): void {
    if (!(target instanceof HTMLInputElement && target.form === form && target.files)) return;
    stopWaiting();
    selection.sync();
  }

  function onReset(): void {
    stopWaiting();
    // The inputs are emptied after this event.
    setTimeout(() => selection.sync());
  }

  form.addEventListener('submit', onSubmit, { capture: true, signal });
  form.addEventListener('formdata', ({ formData }) => selection.prepare(formData), { signal });
  form.addEventListener('reset', onReset, { signal });
  // An input with a `form` attribute can be anywhere in the page.
  form.getRootNode().addEventListener('change', onChange, { capture: true, signal });
  selection.sync();

  const uploads: FormUploads = {
    ready: () => selection.ready(),
    detach() {
      listening.abort();
      stopWaiting();
      selection.detach();
      view.detach();
    },
  };
  attached.set(form, uploads);
  return uploads;
}
