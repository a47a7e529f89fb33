import { z } from 'zod';
import { defineAction } from '../definitions/action.js';
import { noResults } from '../descriptors/results.js';
import { descriptors as d } from '../descriptors/value-descriptor.js';

export const copyRecordAction = defineAction({
  type: 'copy-record',
  description:
    'Makes a new record with the same values, attributes and attachments. Its timers start; no submit task runs.',
  schema: z.object({ state: z.string().min(1).optional().describe("Default: the record's own.") }),
  results: {
    ...noResults,
    success: d.record({ recordId: d.string, processId: d.string }),
    errors: { UNKNOWN_STATE: d.void },
  },
  transactional: true,
  check({ state }, { checkState }) {
    if (state !== undefined) checkState(state, ['state']);
  },
  diagram: () => ({ name: 'Copy the record', writes: [{ name: 'New record' }] }),
  async execute({ state }, { copyRecord, placeholders }) {
    const { id, processId } = await copyRecord({ state: state && placeholders.replaceAll(state) });
    return { recordId: id, processId };
  },
});
