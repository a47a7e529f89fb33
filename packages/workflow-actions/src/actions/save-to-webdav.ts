import { randomUUID } from 'node:crypto';
import { StageChain } from '@formstage/stage-chain';
import {
  type ActionDefinition,
  descriptors as d,
  defineAction,
  NodeError,
  noResults,
} from '@formstage/workflow';
import { z } from 'zod';
import { confinedPath } from '../files/paths.js';
import { type SavingPlace, saveFiles, savingResult, savingSchema } from '../files/saving.js';
import { type HttpRequest, type HttpResponse, send } from '../http/request.js';
import { exchange, networkErrors } from '../network/exchange.js';
import { checkSources, connectionName, errorCodes } from '../schemas.js';
import { type ActionSettings, named } from '../settings.js';

const schema = savingSchema.extend({
  connection: connectionName,
  folder: z.string().default('').describe("Below the connection's. It is made if it is missing."),
});

type Call = (
  method: string,
  path: string[],
  more?: Partial<HttpRequest>,
  alsoFine?: number,
) => Promise<HttpResponse>;

const [alreadyThere, nameTaken] = [405, 412];
const cleanUpMs = 5000;

export function saveToWebdavAction(
  settings: ActionSettings,
): ActionDefinition<'save-to-webdav', typeof schema> {
  return defineAction({
    type: 'save-to-webdav',
    description:
      'Saves files on a WebDAV server, such as Nextcloud. Each appears whole or not at all.',
    schema,
    results: {
      ...noResults,
      success: savingResult,
      errors: {
        WEBDAV_REFUSED: d.record({ status: d.integer }),
        ...errorCodes('FILE_EXISTS', 'AUTH_FAILED'),
        ...networkErrors,
      },
    },
    check: ({ files }, context) => checkSources(files, ['files'], context),
    async execute(config, context) {
      const { connection } = config;
      const root = named(settings, settings.webdav, connection, ['webdav', connection, 'url']);
      if (!/^https?:/.test(root) || !URL.canParse(root))
        throw new NodeError('NOT_CONFIGURED', `"${connection}" needs an http or https URL.`);
      const urlOf = (path: string[]): URL =>
        new URL(path.map(encodeURIComponent).join('/'), root.replace(/\/?$/, '/'));
      const folder = confinedPath(config.folder, context.placeholders)
        .join('')
        .split(/[/\\]/)
        .filter(Boolean);
      const peer = `the WebDAV server "${connection}"`;

      const names = await exchange(context, settings, {
        peer,
        secrets: [root],
        async run(signal) {
          const call: Call = async (method, path, more, alsoFine) => {
            const response = await send(
              {
                url: urlOf(path),
                isTrusted: true,
                method,
                headers: {},
                maxBytes: 2 ** 20,
                signal,
                ...more,
              },
              settings,
            );
            const { status } = response;
            if (status < 300 || status === alsoFine) return response;
            if (status === 401)
              throw new NodeError('AUTH_FAILED', `The login at ${peer} was refused.`);
            throw new NodeError(
              'WEBDAV_REFUSED',
              `To ${method}, ${peer} answered with status ${status}.`,
              { data: { status } },
            );
          };
          for (const index of folder.keys())
            await call('MKCOL', [...folder.slice(0, index + 1), ''], {}, alreadyThere);
          return saveFiles(config, placeIn(folder, call, urlOf), context);
        },
      });
      return { paths: names.map((name) => [...folder, name].join('/')) };
    },
  });
}

function placeIn(folder: string[], call: Call, urlOf: (path: string[]) => URL): SavingPlace {
  let size = 0;
  return {
    withDraft(body, settle) {
      // Not ".part", which Nextcloud refuses.
      const draft = [...folder, `.${randomUUID()}.tmp`];
      let isMoved = false;
      size = body.length;
      const move = async (name: string, overwrite: boolean): Promise<boolean> => {
        const { origin, pathname } = urlOf([...folder, name]);
        const headers = { destination: origin + pathname, overwrite: overwrite ? 'T' : 'F' };
        isMoved = (await call('MOVE', draft, { headers }, nameTaken)).status !== nameTaken;
        return isMoved;
      };
      return StageChain.expect()
        .withResource(
          () => draft,
          () => isMoved || call('DELETE', draft, { signal: AbortSignal.timeout(cleanUpMs) }),
          () => call('PUT', draft, { body }),
        )
        .finish(() => settle(move));
    },
    read: (name) =>
      call('GET', [...folder, name], { maxBytes: size }).then(
        ({ body }) => body,
        () => undefined,
      ),
  };
}
