import type { Placeholders } from '@formstage/placeholders';
import type { StoredFile, SubmittedValues } from '../backend/record.js';
import type { Workflow, WorkflowNode } from '../document/workflow.js';
import type { JsonValue } from '../json.js';
import type { NodeExtras } from './frame.js';
import type { RunState } from './run-state.js';
import type { TaskScope } from './task-scope.js';

/**
 * Methods are getters that give closures: a node can take them apart from the context, and pays
 * only for those it uses.
 */
export class BaseContext {
  extras: NodeExtras | undefined = undefined;

  constructor(
    protected readonly run: RunState,
    protected readonly scope: TaskScope,
    readonly node: WorkflowNode,
  ) {}

  get workflow(): Workflow {
    return this.run.workflow;
  }

  get values(): SubmittedValues {
    return this.scope.values;
  }

  get placeholders(): Placeholders {
    return this.scope.placeholders;
  }

  get filesOf(): (names: readonly string[]) => StoredFile[] {
    return (names) => this.scope.filesOf(names);
  }

  get setAlways(): (value: unknown) => void {
    return (always) => {
      this.extras = { ...this.extras, always };
    };
  }

  get softError(): (code: string, message: string, data?: unknown) => void {
    return (code, message, data) => {
      const softErrors = this.extras?.softErrors ?? [];
      softErrors.push({ code, message, data: data as JsonValue });
      this.extras = { ...this.extras, softErrors };
    };
  }
}
