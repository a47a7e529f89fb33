import {
  type ActionDefinition,
  descriptors as d,
  defineAction,
  NodeError,
  noResults,
} from '@formstage/workflow';
import { z } from 'zod';
import { checkTextTemplate, textOrTemplate } from '../files/resources.js';
import { fillAddresses } from '../mail/addresses.js';
import { deliver } from '../mail/deliver.js';
import { networkErrors } from '../network/exchange.js';
import { checkSources, errorCodes, fileSources, listOf, oneOf, textOrList } from '../schemas.js';
import { type ActionSettings, fromEnvironment } from '../settings.js';

const schema = z
  .object({
    to: textOrList
      .optional()
      .describe(
        'Such as "[%tfName%] <[%tfEmail%]>, office@example.org". An empty address is left out.',
      ),
    cc: textOrList.optional(),
    bcc: textOrList.optional(),
    from: z.string().optional().describe("Default: the settings' sender."),
    replyTo: textOrList.optional(),
    subject: z.string().default(''),
    text: z.string().optional(),
    html: z.string().optional(),
    template: z.string().min(1).optional().describe('A file that holds the HTML.'),
    attach: fileSources.optional(),
  })
  .refine(({ to, cc, bcc }) => (to ?? cc ?? bcc) !== undefined, {
    path: ['to'],
    error: 'A mail needs "to", "cc" or "bcc".',
  })
  .refine(...oneOf(['html', 'template'], true));

export function emailAction(settings: ActionSettings): ActionDefinition<'email', typeof schema> {
  return defineAction({
    type: 'email',
    description: 'Sends a mail. Its Message-ID stays the same when the step repeats.',
    schema,
    diagram: () => ({ name: 'Send a mail', type: 'send' }),
    results: {
      ...noResults,
      success: d.record({ messageId: d.string, recipients: d.list(d.string) }),
      errors: {
        MAIL_REFUSED: d.record({ status: d.integer }),
        ...errorCodes('INVALID_ADDRESS', 'AUTH_FAILED', 'RESOURCE_NOT_FOUND'),
        ...networkErrors,
      },
      softErrors: { RECIPIENT_REFUSED: d.record({ address: d.string }) },
    },
    check({ attach, template }, context) {
      checkSources(attach, ['attach'], context);
      return checkTextTemplate(template, context);
    },
    async execute(config, context) {
      const { placeholders } = context;
      const usualSender =
        settings.mail?.from ?? fromEnvironment(settings, 'mail from') ?? 'formstage@localhost';
      const senders = [...listOf(config.from), usualSender];
      const [to = [], cc = [], bcc = [], replyTo, [from] = []] = await Promise.all(
        [config.to, config.cc, config.bcc, config.replyTo, senders].map((written) =>
          fillAddresses(written, placeholders),
        ),
      );
      const recipients = [...to, ...cc, ...bcc].map(({ address }) => address);
      if (recipients.length === 0)
        throw new NodeError(
          'INVALID_ADDRESS',
          'The mail has no recipient, as its addresses are empty.',
        );

      const attachments = [];
      for (const file of context.filesOf(listOf(config.attach))) {
        // Without the disposition, an upload that claims to be a mail would be shown inline.
        attachments.push({
          filename: file.name,
          contentType: file.contentType,
          contentDisposition: 'attachment' as const,
          content: Buffer.from(await context.readFile(file)),
        });
      }
      const messageId = `<${context.idempotencyKey}@${from?.address.split('@')[1]}>`;
      const html = placeholders.replaceAll(
        await textOrTemplate(config.html, config.template, context),
        'html',
      );
      const text = placeholders.replaceAll(config.text ?? '');
      const subject = placeholders.replaceAll(config.subject, 'header');
      const refused = await deliver(
        { from, to, cc, bcc, replyTo, subject, text, html, attachments, messageId },
        context,
        settings,
      );
      for (const address of refused) {
        const message = `The mail server refused the recipient ${address}.`;
        context.softError('RECIPIENT_REFUSED', message, { address });
        context.log('warning', message);
      }
      return { messageId, recipients: recipients.filter((address) => !refused.includes(address)) };
    },
  });
}
