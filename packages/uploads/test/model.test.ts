import { temporaryFolder } from '@formstage/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  dataFilesIn,
  entriesIn,
  held,
  ids,
  newManager,
  partialsIn,
  textOf,
  upload,
} from './support.js';

const common = {
  time: fc.integer({ min: -1, max: 4 }),
  fieldName: fc.constantFrom('a', 'b'),
  host: fc.nat(1),
};
const requests = fc
  .array(
    fc.oneof(
      { weight: 3, arbitrary: fc.record({ ...common, kind: fc.constant('add'), slot: fc.nat(1) }) },
      {
        weight: 1,
        arbitrary: fc.record({ ...common, kind: fc.constant('garbled'), slot: fc.nat(1) }),
      },
      {
        weight: 2,
        arbitrary: fc.record({
          ...common,
          kind: fc.constant('remove'),
          slot: fc.constantFrom(0, 1, undefined),
        }),
      },
    ),
    { minLength: 1, maxLength: 12, size: 'max' },
  )
  .map((list) => list.map((request, index) => ({ ...request, id: `file-${index}` })));

const shuffled = (list) => fc.shuffledSubarray(list, { minLength: list.length });

/** For each slot that keeps a file, the ids with the winning time, in the order given. */
function model(finished) {
  return ['a', 'b'].flatMap((field) =>
    [0, 1].flatMap((place) => {
      const here = finished.filter(
        ({ kind, fieldName, slot = place }) =>
          kind !== 'garbled' && fieldName === field && slot === place,
      );
      const latest = here.filter(({ time }) => here.every((other) => other.time <= time));
      return latest.length === 0 || latest.some(({ kind }) => kind === 'remove')
        ? []
        : [latest.map(({ id }) => id)];
    }),
  );
}

/** Two managers share nothing but the folder, as two processes do. */
function twoHosts() {
  const directory = temporaryFolder();
  const managers = [0, 1].map(() => newManager({ directory }).manager);
  return async (act, check) => {
    const first = await managers[0].open();
    const sessions = [first, await managers[1].reopen(first.id)];
    try {
      await act(sessions);
      const standing = await ids(first);
      check(standing);
      expect(await ids(sessions[1])).toEqual(standing);
      expect(await Promise.all((await first.merge(await first.list())).map(textOf))).toEqual(
        standing,
      );
      expect([dataFilesIn(directory).length, partialsIn(directory)]).toEqual([standing.length, []]);
    } finally {
      await first.close();
    }
    expect(entriesIn(directory)).toEqual([]);
  };
}

function send(sessions, { kind, host, id, time, fieldName, slot }, data) {
  if (kind === 'remove') return sessions[host].remove({ time, fieldName, slot });
  const expected = kind === 'garbled' ? { md5: '0'.repeat(32) } : {};
  return sessions[host]
    .add(upload(id, time, { fieldName, slot, data, ...expected }))
    .catch((error) => expect([kind, error.code]).toEqual(['garbled', 'CHECKSUM_MISMATCH']));
}

test('adds and removes that start and finish in any order end as the model does', () => {
  const run = twoHosts();
  // A request's first appearance starts it, and its second finishes it.
  const schedules = requests.chain((list) => shuffled([...list, ...list]));
  return fc.assert(
    fc.asyncProperty(schedules, (schedule) => {
      const finished = [];
      const running = new Map();
      const act = async (sessions) => {
        for (const request of schedule) {
          if (running.has(request)) {
            await running.get(request)();
            finished.push(request);
          } else if (request.kind === 'remove') {
            running.set(request, () => send(sessions, request));
          } else {
            const gate = held(request.id);
            const result = send(sessions, request, gate.data);
            await Promise.race([gate.started, result]);
            running.set(request, () => Promise.all([gate.finish(), result]));
          }
        }
      };
      return run(act, (standing) =>
        expect(standing).toEqual(model(finished).map(([first]) => first)),
      );
    }),
    { numRuns: 60 },
  );
});

test('adds and removes that truly race end as the model allows', () => {
  const run = twoHosts();
  return fc.assert(
    fc.asyncProperty(requests.chain(shuffled), (list) =>
      run(
        (sessions) =>
          Promise.all(list.map((request) => send(sessions, request, Buffer.from(request.id)))),
        (standing) => expect(standing).toEqual(model(list).map((tied) => expect.toBeOneOf(tied))),
      ),
    ),
    { numRuns: 40 },
  );
});
