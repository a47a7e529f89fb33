import { createEngine, createManualClock, parseWorkflow } from '@formstage/workflow';
import { actions } from '@formstage/workflow-actions';
import { createWorkflowHandler, doubleOptInAction, doubleOptInTrigger } from '../src/index.js';

export const on = (type, ...steps) => ({ trigger: { type }, steps });

export function serve(tasks, { nodes = [], backend, locale, ...options } = {}) {
  const clock = createManualClock('2030-01-01');
  const types = {
    nodes: [...actions, ...nodes, doubleOptInAction({ publicUrl: 'https://forms.example/' })],
    triggers: [doubleOptInTrigger],
  };
  const engine = createEngine({
    clock,
    backend,
    workflow: parseWorkflow({ version: 1, locale, tasks }, types),
  });
  const handler = createWorkflowHandler({ engine, ...options });
  const call = (path, init = {}, address?) =>
    handler(new Request(new URL(path, 'http://localhost'), init), { address });
  /** Sends bytes, as a network does. Node 24's encoder throws if a refusal cancels it halfway. */
  async function post(path, body?, headers = {}) {
    const encoded = new Request('http://localhost', { method: 'POST', body, headers });
    return call(path, {
      method: 'POST',
      headers: encoded.headers,
      body: body && (await encoded.arrayBuffer()),
    });
  }
  const submit = (query = '', headers = {}) => post('/submit', new URLSearchParams(query), headers);
  return { engine, clock, call, post, submit };
}

export function multipart(...entries) {
  const form = new FormData();
  for (const [name, value] of entries) form.append(name, value);
  return form;
}
