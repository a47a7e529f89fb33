import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  type NodeDefinition,
  parseWorkflow,
  type TriggerDefinition,
  type Workflow,
  type WorkflowFinding,
} from '@formstage/workflow';
import { type ActionSettings, createActions } from '@formstage/workflow-actions';
import { doubleOptInAction, doubleOptInTrigger } from '@formstage/workflow-http';
import { CommandError, reasonOf } from './errors.js';
import { readInput } from './files.js';

export interface PluginOptions {
  plugin?: string[];
  /** For the links of `double-opt-in`. Default: where `serve` listens unless told otherwise. */
  publicUrl?: string;
}

interface Types {
  nodes: NodeDefinition[];
  triggers: TriggerDefinition[];
}

/** Our actions, and whatever the plug-in modules export as `nodes` and `triggers`. */
export async function loadTypes(
  { plugin: paths = [], publicUrl = 'http://127.0.0.1:3000' }: PluginOptions,
  settings?: ActionSettings,
): Promise<Types> {
  const types: Types = {
    nodes: [...createActions(settings), doubleOptInAction({ publicUrl })],
    triggers: [doubleOptInTrigger],
  };
  for (const path of paths) {
    try {
      const { nodes, triggers }: Partial<Types> = await import(pathToFileURL(resolve(path)).href);
      if (!nodes && !triggers) throw new Error('it exports neither "nodes" nor "triggers"');
      types.nodes.push(...(nodes ?? []));
      types.triggers.push(...(triggers ?? []));
    } catch (cause) {
      throw new CommandError(2, `Cannot load the plug-in ${path}: ${reasonOf(cause)}.`, { cause });
    }
  }
  return types;
}

export async function loadWorkflow(
  fileName: string,
  options: PluginOptions,
  settings?: ActionSettings,
): Promise<Workflow> {
  return parseWorkflow(await readInput(fileName), {
    ...(await loadTypes(options, settings)),
    fileName,
  });
}

/** In the form that editors and terminals turn into a link. */
export function formatFinding({
  position,
  path,
  severity,
  message,
  suggestion,
  code,
}: WorkflowFinding): string {
  const place = position ? `${position.fileName}:${position.line}:${position.column}` : path;
  return [`${place}: ${severity}:`, message, suggestion, `[${code}]`].filter(Boolean).join(' ');
}
