import { randomUUID } from 'node:crypto';
import type { FileStore } from '@formstage/workflow';
import { asKey, type Session } from '../database.js';

// A row comes back as hexadecimal text, and a string holds at most 512 MiB.
const sliceBytes = 16 * 1024 * 1024;

export function postgresFiles({ sql }: Session): FileStore {
  return {
    async put(recordId, bytes) {
      const id = randomUUID();
      await sql(
        'insert into formstage.files (id, record_id, bytes) values ($1, $2, $3) on conflict do nothing',
        [id, asKey(recordId), bytes],
      );
      return id;
    },
    async get(id) {
      const slices: Buffer[] = [];
      do {
        const [row] = await sql<{ slice: Buffer }>(
          'select substring(bytes from $2::int for $3::int) as slice from formstage.files where id = $1',
          [asKey(id), slices.length * sliceBytes + 1, sliceBytes],
        );
        if (row === undefined) return undefined;
        slices.push(row.slice);
      } while (slices.at(-1)?.length === sliceBytes);
      return Buffer.concat(slices);
    },
    delete: async (id) =>
      void (await sql('delete from formstage.files where id = $1', [asKey(id)])),
    deleteAll: async (recordId) =>
      void (await sql('delete from formstage.files where record_id = $1', [asKey(recordId)])),
  };
}
