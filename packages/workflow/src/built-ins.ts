import { changeStateAction } from './actions/change-state.js';
import { copyRecordAction } from './actions/copy-record.js';
import { counterAction } from './actions/counter.js';
import { deleteRecordAction } from './actions/delete-record.js';
import { logAction } from './actions/log.js';
import { queueTaskAction } from './actions/queue-task.js';
import { renewProcessIdAction } from './actions/renew-process-id.js';
import { setAttributeAction } from './actions/set-attribute.js';
import { setSavedAction } from './actions/set-saved.js';
import { setValueAction } from './actions/set-value.js';
import { breakNode, continueNode } from './nodes/control-transfer.js';
import { doUntilNode } from './nodes/do-until.js';
import { emptyNode } from './nodes/empty.js';
import { forEachNode } from './nodes/for-each.js';
import { ifNode } from './nodes/if.js';
import { returnNode } from './nodes/return.js';
import { sequenceNode } from './nodes/sequence.js';
import { switchNode } from './nodes/switch.js';
import { throwNode } from './nodes/throw.js';
import { tryNode } from './nodes/try.js';
import { whileNode } from './nodes/while.js';
import { catchErrorTrigger } from './triggers/catch-error.js';
import { manualTrigger } from './triggers/manual.js';
import { stateTimerTrigger } from './triggers/state-timer.js';
import { submitTrigger } from './triggers/submit.js';
import { timePointTrigger } from './triggers/time-point.js';

/** The node types that every workflow has. */
export const builtInNodes = [
  sequenceNode,
  ifNode,
  switchNode,
  whileNode,
  doUntilNode,
  forEachNode,
  breakNode,
  continueNode,
  tryNode,
  throwNode,
  returnNode,
  emptyNode,
  logAction,
  changeStateAction,
  setValueAction,
  setAttributeAction,
  counterAction,
  queueTaskAction,
  setSavedAction,
  renewProcessIdAction,
  copyRecordAction,
  deleteRecordAction,
] as const;

/** The trigger types that every workflow has. */
export const builtInTriggers = [
  submitTrigger,
  manualTrigger,
  catchErrorTrigger,
  stateTimerTrigger,
  timePointTrigger,
] as const;
