import { usePostgres } from '@formstage/testing';
import { afterAll, beforeAll } from 'vitest';
import { describeBackend } from '../../workflow/test/backend-contract.js';
import { createPostgresBackend } from '../src/index.js';

const postgres = usePostgres();
const opened = {};
beforeAll(async () => {
  opened.backend = await createPostgresBackend({ url: postgres.url });
});
afterAll(() => opened.backend.close());

describeBackend('on Postgres', () => opened.backend);
