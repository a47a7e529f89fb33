import { type ActionContext, NodeError, safeFileName } from '@formstage/workflow';
import type { SendMailOptions } from 'nodemailer';
import { reasonOf } from '../errors.js';
import { exchange } from '../network/exchange.js';
import { type ActionSettings, fromEnvironment } from '../settings.js';

/** Sends the mail, or hands it to `withoutServer`. Gives the recipients that the server refused. */
export async function deliver(
  message: SendMailOptions,
  context: ActionContext,
  settings: ActionSettings,
): Promise<string[]> {
  const { url = fromEnvironment(settings, 'smtp url'), withoutServer } = settings.mail ?? {};
  const { createTransport } = await import('nodemailer');
  if (url === undefined) {
    if (withoutServer === undefined)
      throw new NodeError(
        'NOT_CONFIGURED',
        'There is no mail server. Set the environment variable FORMSTAGE_SMTP_URL.',
      );
    const { message: bytes } = await createTransport({
      streamTransport: true,
      buffer: true,
      newline: 'windows',
    }).sendMail(message);
    await withoutServer({
      name: safeFileName(`${message.subject || 'mail'}.eml`),
      bytes: bytes as Buffer,
    });
    return [];
  }
  if (!/^smtps?:\/\/./.test(url))
    throw new NodeError(
      'NOT_CONFIGURED',
      "The mail server's URL must begin with smtp:// or smtps://.",
    );

  const { rejected = [] } = await exchange(context, settings, {
    peer: 'the mail server',
    secrets: [url],
    run: (signal) => createTransport(url).sendMail({ ...message, signal }),
    explain(error) {
      const { code, responseCode } = error;
      if (code === 'EAUTH' || code === 'ENOAUTH' || responseCode === 530)
        return new NodeError(
          'AUTH_FAILED',
          `The mail server refused the login: ${reasonOf(error)}.`,
        );
      if (code === 'ETIMEDOUT')
        return new NodeError('TIMEOUT', `The mail server took too long: ${reasonOf(error)}.`);
      if (typeof responseCode !== 'number') return undefined;
      return new NodeError(
        'MAIL_REFUSED',
        `The mail server refused the mail: ${reasonOf(error)}.`,
        { data: { status: responseCode } },
      );
    },
  });
  return rejected.map(String);
}
