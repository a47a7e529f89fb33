import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { checkUpgrade, groupPluginFiles, readPluginJar } from '../src/index.js';

const jar = (manifest) =>
  zipSync({ 'a.class': Buffer.from('x'), 'META-INF/MANIFEST.MF': manifest });
const read = (lines, index = 0) =>
  readPluginJar(jar(Buffer.from(`${lines.join('\r\n')}\r\n`)), `${index}.jar`);
const codesOf = (plugins) => checkUpgrade({ clients: [], plugins }).map(({ code }) => code);
const [key, none] = ['Plugin-Key: k', 'Plugin-Repository: none'];
const part = (name) => `Plugin-File-Key: ${name}`;

test.each(['\r\n', '\n', '\r'])('a line broken with %j, within a character, is joined', (end) => {
  const text = `Plugin-Key: gr\xc3${end} \xbcn${end}${end}Name: a${end}Plugin-Key: b${end}`;
  expect(readPluginJar(jar(Buffer.from(text, 'latin1')), 'a.jar').manifest).toBe(
    'Plugin-Key: grün',
  );
});

test.each([
  ['a sound JAR', [['plugin-key: k', 'Plugin-Repository: xfc-', ' proma']], []],
  ['no key', [[none, 'Plugin-Key: ']], ['PLUGIN_KEY_MISSING']],
  ['a key only in a later section', [[none, '', 'Name: a', key]], ['PLUGIN_KEY_MISSING']],
  ['a key stated twice', [[key, key, none]], ['PLUGIN_KEY_REPEATED']],
  ['two plug-ins with one key', Array(2).fill([key, none]), ['PLUGIN_KEY_REPEATED']],
  ['a plug-in of two files', ['a', 'b'].map((name) => [key, none, part(name)]), []],
  ['one file key twice', Array(2).fill([key, none, part('a')]), ['PLUGIN_FILE_KEY_REPEATED']],
  [
    'one file key of two',
    [part('a'), 'X: y'].map((l) => [key, none, l]),
    ['PLUGIN_FILE_KEY_MISSING'],
  ],
  ['no repository', [[key]], ['PLUGIN_REPOSITORY_MISSING']],
  ['an unknown repository', [[key, 'Plugin-Repository: mine']], ['PLUGIN_REPOSITORY_UNKNOWN']],
  [
    'an old print service',
    [['Plugin-Key: fc-plugin-print-service', none, 'Implementation-Version: 4.3.9']],
    ['PRINT_SERVICE_TOO_OLD'],
  ],
])('%s', (_, manifests, expected) => {
  expect(codesOf(groupPluginFiles(manifests.map(read)))).toEqual(expected);
});

test('the files of a declared plug-in must share their key', () => {
  const files = ['a', 'b'].map((name) => ({
    name,
    manifest: `Plugin-Key: ${name}\r\n${part(name)}\r\nPlugin-Repository: no\r\n ne`,
  }));
  expect(codesOf([{ name: 'p', files }])).toEqual(['PLUGIN_KEY_DIFFERS']);
});

test('a JAR may lack a manifest, but not be broken or blown up', () => {
  expect(readPluginJar(zipSync({ a: Buffer.from('x') }), 'a.jar')).toEqual({ name: 'a.jar' });
  for (const bytes of [Buffer.alloc(0), Buffer.from('<html>'), jar(Buffer.from(key)).slice(0, 90)])
    expect(() => readPluginJar(bytes, 'a.jar')).toThrow('Cannot read a.jar: it is not a JAR');
  expect(() => readPluginJar(jar(Buffer.alloc(2 ** 24 + 1)), 'a.jar')).toThrow('16 MiB');
});
