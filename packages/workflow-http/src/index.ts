export { createWorkflowHandler, type WorkflowHandler } from './handler.js';
export { doubleOptInAction } from './opt-in/action.js';
export { doubleOptInTrigger } from './opt-in/trigger.js';
export type { WorkflowHandlerOptions } from './options.js';
export type { PageTexts } from './texts.js';
