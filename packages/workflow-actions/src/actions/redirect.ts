import { defineAction, NodeError, noResults } from '@formstage/workflow';
import { z } from 'zod';
import { fillUrl } from '../http/urls.js';
import { errorCodes } from '../schemas.js';

// Stands for the site that the form is on.
const ownSite = 'https://own-site.invalid';

export const redirectAction = defineAction({
  type: 'redirect',
  description: 'Sends whoever submitted to another page.',
  schema: z.object({
    url: z.string().min(1).describe('Absolute, or a path on the same site.'),
    allow: z
      .array(
        z
          .string()
          .refine(
            (site) => /^https?:/.test(site) && URL.canParse(site),
            'A site begins with http:// or https://.',
          ),
      )
      .default([])
      .describe('The other sites that a value may lead to, such as https://example.org.'),
  }),
  responds: true,
  diagram: () => ({ type: 'send' }),
  results: { ...noResults, errors: errorCodes('INVALID_URL', 'REDIRECT_REFUSED') },
  execute({ url: written, allow }, { placeholders, respond }) {
    const { url, isTrusted } = fillUrl(written, placeholders, ownSite);
    // A browser would read a path that begins with two slashes as a host.
    if (url.origin === ownSite)
      return respond({
        type: 'redirect',
        url: url.href.slice(ownSite.length).replace(/^\/+/, '/'),
      });
    if (!isTrusted && !allow.some((site) => new URL(site).origin === url.origin)) {
      throw new NodeError(
        'REDIRECT_REFUSED',
        `A value leads to ${url.origin}, which is not in "allow".`,
      );
    }
    respond({ type: 'redirect', url: url.href });
  },
});
