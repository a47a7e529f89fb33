export { createManualClock, type ManualClock, type WorkflowClock } from './backend/clock.js';
export { type SearchTerms, type TriggerCriterion, triggerCriteria } from './backend/criteria.js';
export { createMemoryBackend } from './backend/memory-backend.js';
export type {
  CounterStore,
  FileStore,
  ProjectWorker,
  PublishedWorkflow,
  QueuedJob,
  RecordQuery,
  RecordStore,
  RecordTimer,
  RunJob,
  RunQueue,
  StepPort,
  TimerStore,
  TriggerQuery,
  WorkflowBackend,
  WorkflowCatalog,
  WorkflowStores,
} from './backend/ports.js';
export type {
  FormRecord,
  ProjectScope,
  StoredFile,
  SubmittedValue,
  SubmittedValues,
  WorkflowEvent,
} from './backend/record.js';
export { builtInNodes, builtInTriggers } from './built-ins.js';
export { analyzeTask } from './check/analyze-task.js';
export { checkWorkflow } from './check/check-workflow.js';
export type { WorkflowFinding } from './check/finding.js';
export {
  type Comparison,
  type Condition,
  type ConditionOperator,
  conditionSchema,
} from './conditions/condition.js';
export {
  type ActionContext,
  type ActionDefinition,
  defineAction,
  type EditableRecord,
} from './definitions/action.js';
export type { ActionDiagram, DiagramContext } from './definitions/diagram.js';
export type { CheckContext, SettingPath } from './definitions/element.js';
export {
  type ControlNodeDefinition,
  type CurrentResult,
  defineNode,
  type NodeContext,
  type NodeDefinition,
  type QueuePosition,
  type WorkflowExecutor,
} from './definitions/node.js';
export {
  defineTrigger,
  localizedTriggerName,
  type TriggerContext,
  type TriggerDefinition,
  type TriggerDescriptors,
  type TriggerPrototype,
  type TriggerSchedule,
  triggerPrototypes,
} from './definitions/trigger.js';
export { acceptsValue } from './descriptors/accepts.js';
export { intersectDescriptors } from './descriptors/intersect.js';
export {
  type ErrorDescriptors,
  type FileDescriptor,
  noResults,
  type ResultDescriptors,
} from './descriptors/results.js';
export { descriptorToJsonSchema } from './descriptors/to-json-schema.js';
export {
  defaultValueOf,
  describeValue,
  descriptors,
  type ValueDescriptor,
} from './descriptors/value-descriptor.js';
export type { WorkflowDocument, WorkflowStep } from './document/document-types.js';
export { workflowJsonSchema } from './document/json-schema.js';
export { fillJson, jsonSetting } from './document/json-setting.js';
export { parseValues } from './document/parse-values.js';
export {
  type ParseWorkflowOptions,
  parseWorkflow,
  type WorkflowTypes,
} from './document/parse-workflow.js';
export type { WorkflowResources } from './document/resources.js';
export { type StepListInput, stepList } from './document/step-list.js';
export type {
  ResourceReader,
  Workflow,
  WorkflowField,
  WorkflowNode,
  WorkflowTask,
  WorkflowTrigger,
} from './document/workflow.js';
export { createEngine } from './engine/engine.js';
export type {
  AcceptedRun,
  Engine,
  EngineOptions,
  RecordKey,
  RunEntry,
  RunOptions,
} from './engine/engine-types.js';
export type {
  LogLevel,
  NodeReport,
  Run,
  RunFile,
  RunLogEntry,
  RunNotice,
  RunResponse,
  StoredRun,
  TaskReport,
  TaskStatus,
} from './engine/run.js';
export type { Submission, SubmittedFile } from './engine/submission.js';
export {
  NodeError,
  SourceError,
  type SourcePosition,
  type SourceProblem,
  WorkflowError,
  type WorkflowErrorCode,
} from './errors.js';
export {
  AbruptCompletionError,
  type Completion,
  type NodeFailure,
} from './execution/completion.js';
export { createFileNamer, safeFileName } from './execution/file-name.js';
export { RunAbortedError, type RunLimits } from './execution/run-guard.js';
export type { JsonValue } from './json.js';
export { decodeText } from './source/decode-text.js';
