import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, relative } from 'node:path';
import { temporaryFolder } from '@formstage/testing';
import { describe, expect, test } from 'vitest';
import { v2 as webdav } from 'webdav-server';
import { attempt, listen, testBadConnections, upload } from './helpers.js';

const contentOf = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name))
      .map((path) => [relative(folder, path), readFileSync(path, 'utf8')]),
  );

async function davServer(folder, { password = 's3cr%40t', intercept = () => false } = {}) {
  const userManager = new webdav.SimpleUserManager();
  userManager.addUser('u', 's3cr@t');
  const dav = new webdav.WebDAVServer({
    requireAuthentification: true,
    httpAuthentication: new webdav.HTTPBasicAuthentication(userManager),
    rootFileSystem: new webdav.PhysicalFileSystem(folder),
  });
  const { port } = await listen(
    createServer(
      (request, response) => intercept(request, response) || dav.executeRequest(request, response),
    ),
  );
  return [
    { type: 'save-to-webdav', connection: 'dav' },
    { env: { FORMSTAGE_WEBDAV_DAV_URL: `http://u:${password}@127.0.0.1:${port}` } },
  ];
}

describe.each([
  ['save-to-file-system', async (folder) => [{ type: 'save-to-file-system' }, { folder }]],
  ['save-to-webdav', davServer],
])('%s', (_, prepare) => {
  async function start() {
    const folder = temporaryFolder();
    const [step, settings] = await prepare(folder);
    const save = (more, files, values = {}) =>
      attempt({ ...step, files: 'upload', folder: 'a', ...more }, { settings, files, values });
    return { folder, save };
  }

  test('makes folders, keeps names, and numbers equal ones', async () => {
    const { folder, save } = await start();
    const { result } = await save(
      { folder: 'a/[%v%]' },
      [upload('照片 #1%.txt', '1'), upload('照片 #1%.txt', '2')],
      { v: 'Zoë' },
    );
    expect(contentOf(folder)).toEqual({ 'a/Zoë/照片 #1%.txt': '1', 'a/Zoë/照片 #1% (2).txt': '2' });
    expect(result.paths).toHaveLength(2);
  });

  test.each([
    ['fail', 'new', 'FILE_EXISTS', { 'a/f.txt': 'old' }],
    ['fail', 'old', undefined, { 'a/f.txt': 'old' }],
    ['rename', 'newer', undefined, { 'a/f.txt': 'old', 'a/f (2).txt': 'newer' }],
    ['overwrite', 'new', undefined, { 'a/f.txt': 'new' }],
  ])('with ifExists: %s, saving %j', async (ifExists, data, code, content) => {
    const { folder, save } = await start();
    await save({}, [upload('f.txt', 'old')]);
    const { failure } = await save({ ifExists }, [upload('f.txt', data)]);
    expect([failure?.code, contentOf(folder)]).toEqual([code, content]);
  });

  test.each(['a/[%v%]', 'a/.[%none%]./[%v%]', '[%none%]/a/[%v%]'])(
    'nothing leaves the folder %s',
    async (written) => {
      const { folder, save } = await start();
      await save({ folder: written }, [upload('../../up.txt')], { v: '../..\\..' });
      expect(Object.keys(contentOf(folder))).toEqual([
        expect.stringMatching(/^a\/_+\/[._]*up\.txt$/),
      ]);
    },
  );
});

test('a folder that cannot be made', async () => {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'a'), '');
  const { failure } = await attempt(
    { type: 'save-to-file-system', files: 'upload', folder: join(folder, 'a/b') },
    { files: [upload('f')] },
  );
  expect(failure.code).toBe('SAVE_FAILED');
});

describe('WebDAV', () => {
  const files = [upload('f.txt')];
  testBadConnections((port) => [
    { type: 'save-to-webdav', connection: 'dav', files: 'upload', folder: 'a' },
    { files, settings: { webdav: { dav: `http://u:s3cret@127.0.0.1:${port}` } } },
  ]);

  test.each([
    ['AUTH_FAILED', { password: 'wrong' }],
    [
      'WEBDAV_REFUSED',
      { intercept: ({ method }, response) => method === 'MOVE' && response.writeHead(507).end() },
    ],
    [
      'CONNECTION_LOST',
      { intercept: ({ method }, response) => method === 'MOVE' && response.destroy() },
    ],
  ])('%s leaves nothing behind', async (code, server) => {
    const folder = temporaryFolder();
    const [step, settings] = await davServer(folder, server);
    expect([
      (await attempt({ ...step, files: 'upload' }, { settings, files })).failure.code,
      contentOf(folder),
    ]).toEqual([code, {}]);
  });
});
