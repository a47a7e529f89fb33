import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { runTypeScriptExamples, usePostgres } from '@formstage/testing';
import pg from 'pg';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { createVerifier, withLicenseAuth } from '../src/index.js';
import { client, serve } from './support.js';

const folder = join(import.meta.dirname, '..');
const postgres = usePostgres();

beforeEach(() => {
  vi.stubEnv('CERTIFICATE', client.certificate).stubEnv('PRIVATE_KEY', client.privateKey);
});
afterEach(() => {
  vi.unstubAllEnvs();
});

test('the examples compile, and print what they promise', async () => {
  const verifier = await createVerifier({ certificates: [client.certificate] });
  vi.stubEnv('API_URL', await serve(withLicenseAuth(verifier, () => Response.json({}))));
  const { printed, promised } = await runTypeScriptExamples(folder);
  expect(printed).toEqual(promised);
});

test('the Postgres example makes the table that the SQL describes', async () => {
  const readme = readFileSync(join(folder, 'README.md'), 'utf8');
  const block = (language) => readme.split(`\`\`\`${language}\n`)[1].split('```')[0];
  vi.stubEnv('DATABASE_URL', postgres.url);
  await promisify(execFile)(process.execPath, ['--input-type=module', '-e', block('js')], {
    cwd: folder,
  });

  const pool = new pg.Pool({ connectionString: postgres.url });
  onTestFinished(() => pool.end());
  const shape = async () => {
    const { rows } = await pool.query(`
      SELECT indexdef AS part FROM pg_indexes WHERE schemaname = 'public'
      UNION SELECT concat(column_name, data_type, is_nullable) FROM information_schema.columns
      WHERE table_schema = 'public' ORDER BY part`);
    return rows;
  };
  const made = await shape();
  await pool.query(`DROP TABLE formstage_license_replay; ${block('sql')}`);
  expect(await shape()).toEqual(made);
});
