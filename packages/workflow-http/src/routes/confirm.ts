import type { Engine } from '@formstage/workflow';
import { responseOf, waitForRun } from '../answer.js';
import { hashOf, optIn, pendingOf, processIdIn } from '../opt-in/token.js';
import type { WorkflowHandlerOptions } from '../options.js';
import { simplePage } from '../pages.js';
import { Refusal } from '../refusal.js';
import { textsFor } from '../texts.js';

const keyOf = (token: string): string => `${optIn}/${hashOf(token)}`;

async function isOpen(token: string, engine: Engine): Promise<boolean> {
  const record = await engine.getRecord({ processId: processIdIn(token) });
  const { hash, expiresAt = 0 } = record ? pendingOf(record) : {};
  return (
    hash === hashOf(token) &&
    engine.clock.now() < expiresAt &&
    !(await engine.findAccepted(keyOf(token)))
  );
}

/** Only a POST confirms, as mail programs open links by themselves. */
export async function confirm(
  token: string,
  method: string,
  options: WorkflowHandlerOptions,
): Promise<Response> {
  const { engine } = options;
  const { language, ...texts } = textsFor(engine.workflow.locale, options.texts);
  const invalid = new Refusal(410, 'LINK_INVALID', texts.linkInvalid);
  if (!(await isOpen(token, engine))) throw invalid;
  if (method !== 'POST')
    return simplePage({
      language,
      title: texts.confirmTitle,
      text: texts.confirm,
      button: texts.confirmButton,
    });

  const event = { type: optIn, data: { confirmedAt: new Date(engine.clock.now()).toISOString() } };
  // Of simultaneous requests, on however many machines, the key lets one through.
  const accepted = await engine.acceptEvent({ processId: processIdIn(token) }, event, {
    idempotencyKey: keyOf(token),
  });
  if (accepted.isRepeat) throw invalid;
  return (
    (await responseOf(await waitForRun(accepted, options), engine)) ??
    simplePage({ language, title: texts.confirmedTitle, text: texts.confirmed })
  );
}
