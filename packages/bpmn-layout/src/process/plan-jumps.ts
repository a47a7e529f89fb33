import type { Destination, Place } from './place.js';
import { type JumpPlan, NO_JUMPS, type Plan, sequencePlan, shapePlan } from './plan.js';

interface Origin {
  id?: string | undefined;
  name?: string | undefined;
}

/** An `end`, `break` or `continue`, in the form that BPMN allows at this place. */
export function planJump(destination: Destination, place: Place, origin: Origin = {}): Plan {
  const { id: blockId, name } = origin;
  if (destination.kind === 'end') {
    if (place.escapes) return planEscape(destination, place, origin);
    // A plain end event would leave the other branches running.
    const event = place.concurrent ? ({ type: 'terminate' } as const) : undefined;
    return shapePlan({ type: 'endEvent', blockId, name: name ?? place.planner.words.end, event });
  }

  let open = place.loop;
  while (open && open.step !== destination.loop) open = open.outer;
  if (!open) return planEscape(destination, place, origin);

  const clear: JumpPlan[] = [];
  const jump: JumpPlan = {
    kind: 'jump',
    jump: destination.kind,
    loop: destination.loop,
    blockId,
    direct: false,
    completes: false,
    clearJumps: { ...NO_JUMPS, [destination.kind]: clear },
  };
  // The lines of an inner loop would be in the way of a jump to an outer one.
  if (open === place.loop) clear.push(jump);
  open.jumps.push(jump);
  if (!name) return jump;
  return sequencePlan([shapePlan({ type: 'intermediateThrowEvent', blockId, name }), jump]);
}

/** No sequence flow may leave a sub-process, so this escalates to an event on its border. */
function planEscape(destination: Destination, place: Place, origin: Origin): Plan {
  const { planner, escapes, loopDepth } = place;
  let code: string = destination.kind;
  let name = planner.words[destination.kind];
  if (destination.kind !== 'end') {
    const number = planner.numberOf(destination.loop);
    code = `${code}-${number}`;
    if (destination.loop.loopDepth < loopDepth - 1) name = `${name} ${number}`;
  }
  const witness = escapes?.get(code) ?? { destination, name, taken: false };
  escapes?.set(code, witness);
  const event = { type: 'escalation', code } as const;
  return shapePlan(
    { type: 'endEvent', blockId: origin.id, name: origin.name ?? name, event },
    { witness },
  );
}
