import { randomUUID } from 'node:crypto';
import type { RecordTimer, TimerStore } from '@formstage/workflow';
import { asKey, type Session } from '../database.js';
import type { Enqueuer } from '../queue/enqueuer.js';

/**
 * A timer is a delayed workflow that queues the real job when it wakes, so it holds up no record.
 * It counts only while its row names it: cancelling deletes the row.
 */
export function postgresTimers({ sql, transaction }: Session, enqueuer: Enqueuer): TimerStore {
  return {
    set: (timer) =>
      transaction(async (session) => {
        const timerId = randomUUID();
        await session.sql(
          `insert into formstage.timers (record_id, name, timer_id, due_at) values ($1, $2, $3, $4)
           on conflict (record_id, name) do update set timer_id = excluded.timer_id, due_at = excluded.due_at`,
          [asKey(timer.recordId), asKey(timer.name), timerId, timer.dueAt],
        );
        await enqueuer.addTimer(session, timerId, timer);
      }),
    async cancel(recordId, name) {
      await sql('delete from formstage.timers where record_id = $1 and name = $2', [
        asKey(recordId),
        asKey(name),
      ]);
    },
  };
}

/** True once, and only if the timer was neither cancelled nor set anew. */
export async function claimTimer(
  { sql }: Session,
  timerId: string,
  { recordId, name }: RecordTimer,
): Promise<boolean> {
  const rows = await sql(
    'delete from formstage.timers where record_id = $1 and name = $2 and timer_id = $3 returning 1',
    [asKey(recordId), asKey(name), timerId],
  );
  return rows.length > 0;
}
