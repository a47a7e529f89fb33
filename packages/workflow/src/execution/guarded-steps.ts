import type { StepPort } from '../backend/ports.js';
import type { RunAbortedError, RunGuard } from './run-guard.js';

/** A failure of the backend is no failure of a node: it stops the run, so that it can be resumed. */
export function stopForBackend(guard: RunGuard, cause: unknown): never {
  // A replay gives back the error with which a limit ended a step.
  const { name, code, message } = Object(cause) as RunAbortedError;
  if (name === 'RunAbortedError') throw guard.stop(code, message);
  throw guard.stop('BACKEND_FAILED', 'The backend failed.', cause);
}

export function guardedSteps(steps: StepPort, guard: RunGuard): StepPort {
  const stop = (cause: unknown): never => stopForBackend(guard, cause);
  return {
    durable: steps.durable,
    // A step that stores nothing has no way to fail.
    step: (name, work) =>
      steps.durable ? steps.step(name, work).catch(stop) : steps.step(name, work),
    transaction: (name, work) => steps.transaction(name, work).catch(stop),
  };
}
