import {
  type ActionContext,
  type ActionDefinition,
  descriptors as d,
  defineAction,
  jsonSetting,
  NodeError,
  noResults,
} from '@formstage/workflow';
import { z } from 'zod';
import { decodeBody, encodeBody, filesByPart } from '../http/bodies.js';
import { sendFollowing } from '../http/request.js';
import { fillUrl } from '../http/urls.js';
import { exchange, networkErrors, withoutSecrets } from '../network/exchange.js';
import { checkSources, connectionName, errorCodes, oneOf, textOrList } from '../schemas.js';
import { type ActionSettings, named } from '../settings.js';

const headerName = z.string().regex(/^[\w!#$%&'*+.^`|~-]+$/);

const schema = z
  .object({
    url: z
      .string()
      .min(1)
      .describe('Values in it are encoded, unless one placeholder is all of it.'),
    method: z
      .preprocess(
        (method) => (typeof method === 'string' ? method.toUpperCase() : method),
        z.enum(['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS']),
      )
      .default('POST')
      .describe('Default: POST.'),
    headers: z.record(headerName, z.string()).optional(),
    secretHeaders: z
      .record(headerName, connectionName)
      .optional()
      .describe('Headers whose value is a named secret, such as { Authorization: crm }.'),
    json: jsonSetting().optional().describe('Its texts take placeholders.'),
    form: z
      .record(z.string(), z.string())
      .optional()
      .describe('Sent urlencoded, or beside "files" as multipart.'),
    files: z
      .union([...textOrList.options, z.record(z.string(), textOrList)])
      .optional()
      .describe('Ids of earlier steps or upload fields, or these by the name of their part.'),
    body: z
      .string()
      .optional()
      .describe('Values in it are escaped to suit the Content-Type header.'),
    clientErrors: z
      .enum(['fail', 'soft'])
      .default('fail')
      .describe('What a status from 400 to 499 does.'),
    fileName: z
      .string()
      .min(1)
      .optional()
      .describe('Keeps the answer as a file of this name, not as "body".'),
    maxBytes: z
      .int()
      .positive()
      .default(10 * 1024 * 1024)
      .describe('Of the answer.'),
  })
  .refine(...oneOf(['json', 'form', 'body'], true))
  .refine(...oneOf(['json', 'files', 'body'], true));

const answer = d.record({ status: d.integer, headers: d.map(d.string), body: d.any });

export function httpAction(settings: ActionSettings): ActionDefinition<'http', typeof schema> {
  return defineAction({
    type: 'http',
    description:
      'Sends an HTTP request, with an Idempotency-Key that stays the same when the step repeats.',
    schema,
    results: {
      ...noResults,
      success: answer,
      errors: {
        HTTP_CLIENT_ERROR: answer,
        HTTP_SERVER_ERROR: answer,
        ...errorCodes('INVALID_URL', 'ADDRESS_REFUSED', 'TOO_MANY_REDIRECTS', 'RESPONSE_TOO_LARGE'),
        ...networkErrors,
      },
      softErrors: { HTTP_CLIENT_ERROR: answer },
      files: { maxCount: 1 },
    },
    refineResults: ({ clientErrors, fileName }) => ({
      ...(clientErrors === 'fail' && { softErrors: {} }),
      ...(fileName === undefined && { files: { maxCount: 0 } }),
    }),
    check({ files }, context) {
      for (const [part, names] of filesByPart(files)) checkSources(names, ['files', part], context);
    },
    async execute(config, context) {
      const target = fillUrl(config.url, context.placeholders);
      const secrets = Object.entries(config.secretHeaders ?? {}).map(
        ([header, name]) =>
          [header, named(settings, settings.secrets, name, ['secret', name]).trim()] as const,
      );
      if (secrets.length > 0 && !target.isTrusted)
        throw new NodeError(
          'ADDRESS_REFUSED',
          'Secret headers go only to a host that is written in the workflow.',
        );
      const headers = fillHeaders(config.headers, secrets, context);
      const body = await encodeBody(config, headers['content-type'], context);
      if (body) headers['content-type'] = body.type;

      const { method, maxBytes, fileName } = config;
      const hidden = secrets.map(([, secret]) => secret);
      const response = await exchange(context, settings, {
        peer: target.url.host,
        secrets: hidden,
        run: (signal) =>
          sendFollowing(
            { ...target, method, headers, body: body?.bytes, maxBytes, signal },
            settings,
          ),
      });
      const { status } = response;
      const isFile = fileName !== undefined && status < 400;
      if (isFile) {
        const contentType = response.headers['content-type'] ?? 'application/octet-stream';
        await context.addFile({
          name: context.placeholders.replaceAll(fileName, 'file-name'),
          contentType,
          data: response.body,
        });
      }
      // A server that refuses a token may quote it.
      if (status >= 400 && hidden.length > 0)
        response.body = Buffer.from(
          withoutSecrets(response.body.toString('latin1'), hidden),
          'latin1',
        );
      const result = {
        status,
        headers: Object.fromEntries(
          Object.entries(response.headers).map(([name, value]) => [
            name,
            [value].flat().join(', '),
          ]),
        ),
        body: isFile ? null : decodeBody(response),
      };
      if (status < 400) return result;
      const message = `${target.url.host} answered with status ${status}.`;
      if (status >= 500 || config.clientErrors === 'fail')
        throw new NodeError(status < 500 ? 'HTTP_CLIENT_ERROR' : 'HTTP_SERVER_ERROR', message, {
          data: result,
        });
      context.softError('HTTP_CLIENT_ERROR', message, result);
      return result;
    },
  });
}

function fillHeaders(
  written: Record<string, string> | undefined,
  secrets: (readonly [string, string])[],
  { placeholders, idempotencyKey }: ActionContext,
): Record<string, string> {
  const filled = Object.entries(written ?? {}).map(
    ([name, text]) => [name, placeholders.replaceAll(text, 'header').trim()] as const,
  );
  // Node writes each character of a header as one byte.
  const asUtf8 = (text: string): string => Buffer.from(text).toString('latin1');
  return Object.fromEntries(
    [['idempotency-key', idempotencyKey] as const, ...filled, ...secrets].map(([name, text]) => [
      name.toLowerCase(),
      asUtf8(text),
    ]),
  );
}
