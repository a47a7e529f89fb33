import fc from 'fast-check';
import { z } from 'zod';
import { defineAction } from '../src/index.js';

/** Random programs. Tests read a tape of coin flips, so that each run takes other branches. */
const { block } = fc.letrec((tie) => {
  const optional = fc.option(tie('block'), { nil: undefined });
  const kind = (...kinds) => fc.constantFrom(...kinds);
  return {
    block: fc.array(tie('statement'), { maxLength: 3 }),
    statement: fc.oneof(
      { maxDepth: 4 },
      fc.record({
        kind: kind('act', 'act', 'act', 'throw', 'return', 'break', 'continue'),
        outwards: fc.nat(3),
      }),
      fc.record({ kind: kind('act') }),
      fc.record({ kind: kind('if'), body: tie('block'), other: optional }),
      fc.record({ kind: kind('while', 'do-until', 'for-each', 'sequence'), body: tie('block') }),
      fc.record({
        kind: kind('switch'),
        cases: fc.array(tie('block'), { maxLength: 3 }),
        other: optional,
      }),
      fc.record({ kind: kind('try'), body: tie('block'), other: optional, last: optional }),
    ),
  };
});

const inLoop = (blocks) =>
  fc
    .tuple(fc.constantFrom('while', 'do-until', 'for-each'), blocks, block)
    .map(([kind, body, rest]) => [{ kind, body }, ...rest]);

export const programs = fc.oneof(block, inLoop(block), inLoop(inLoop(block)));
export const tapes = fc.array(fc.boolean(), { minLength: 40, maxLength: 40 });

/** Moves the tape on, and fails when it says so. */
export const act = defineAction({
  type: 'act',
  schema: z.object({}),
  execute(_, { log, node, placeholders }) {
    log('info', node.id);
    const [head, ...rest] = placeholders.replaceAll('[%tape%]');
    if (head === '1' && rest[0] === '1') throw new Error(node.id);
  },
});

export const advance = defineAction({
  type: 'advance',
  schema: z.object({}),
  execute: (_, { record }) => record.setValue('tape', record.values.tape.slice(1)),
});

/** The same program as workflow steps, and as the body of a JavaScript function. */
export function translate(program) {
  let count = 0;
  const bit = (index) => ({ left: '[%tape%]', op: 'matches', right: `^.{${index}}1` });
  const list = (statements, loops, ticks = false) => {
    const parts = statements.map((statement) => one(statement, loops));
    return {
      steps: [...(ticks ? [{ type: 'advance' }] : []), ...parts.map(({ step }) => step)],
      code: `{ ${ticks ? 'tape = tape.slice(1);' : ''} ${parts.map(({ code }) => code).join('\n')} }`,
    };
  };

  function one({ kind, outwards, body, other, last, cases }, loops) {
    const id = `n${count++}`;
    const make = (settings, code) => ({ step: { id, type: kind, ...settings }, code });
    const inner = (statements) => statements && list(statements, loops, true);
    const loop = () => list(body, [...loops, id], true);
    switch (kind) {
      case 'throw':
        return make({ message: id }, `throw '${id}';`);
      case 'return':
        return make({}, 'return;');
      case 'break':
      case 'continue': {
        if (loops.length === 0) return make({ type: 'empty' }, ';');
        const target = outwards === 0 ? undefined : loops.at(-outwards);
        return make({ target }, `${kind} ${target ?? ''};`);
      }
      case 'sequence': {
        const { steps, code } = list(body, loops);
        return make({ steps }, code);
      }
      case 'if': {
        const [yes, no] = [inner(body), inner(other)];
        return make(
          { test: bit(0), then: yes.steps, else: no?.steps },
          `if (tape[0] === '1') ${yes.code} else ${no?.code ?? ';'}`,
        );
      }
      case 'while': {
        const { steps, code } = loop();
        return make({ test: bit(0), steps }, `${id}: while (tape[0] === '1') ${code}`);
      }
      case 'do-until': {
        const { steps, code } = loop();
        return make({ test: { not: bit(1) }, steps }, `${id}: do ${code} while (tape[1] === '1');`);
      }
      case 'for-each': {
        const { steps, code } = loop();
        return make({ items: ['a', 'b'], steps }, `${id}: for (const _ of 'ab') ${code}`);
      }
      case 'switch': {
        const [branches, rest] = [cases.map(inner), inner(other)];
        const tests = branches.map(
          ({ code }, index) => `if (tape[${index}] === '1') { ${id} = true; ${code} }`,
        );
        return make(
          {
            cases: branches.map(({ steps }, index) => ({ test: bit(index), steps })),
            default: rest?.steps,
          },
          `{ let ${id} = false; ${tests.join('\n')} if (!${id}) ${rest?.code ?? ';'} }`,
        );
      }
      case 'try': {
        const [tried, caught, final] = [inner(body), inner(other), inner(last)];
        return make(
          {
            steps: tried.steps,
            catch: caught && [
              { type: 'log', message: 'caught [%$CURRENT_ERROR_MESSAGE%]' },
              ...caught.steps,
            ],
            finally: final?.steps,
          },
          `try ${tried.code} ${caught ? `catch (error) { trace.push('caught ' + error); ${caught.code} }` : ''} finally ${final?.code ?? '{}'}`,
        );
      }
      default:
        return make({}, `trace.push('${id}'); if (tape.startsWith('11')) throw '${id}';`);
    }
  }
  return list(program, []);
}
