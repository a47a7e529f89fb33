import {
  type ActionContext,
  type CheckContext,
  decodeText,
  type NodeError,
} from '@formstage/workflow';
import { confinedPath } from './paths.js';

/** A value can choose among the resources, but cannot lead out of their folder. */
export function resourceName(written: string, { placeholders }: ActionContext): string {
  return confinedPath(written, placeholders).join('');
}

/** The text of a setting, or else of the file that `template` names. */
export async function textOrTemplate(
  text: string | undefined,
  template: string | undefined,
  context: ActionContext,
): Promise<string> {
  return template === undefined
    ? (text ?? '')
    : decodeText(await context.workflow.readResource(resourceName(template, context)));
}

/** Reports a missing file. Gives its bytes, unless its name depends on a value. */
export async function checkResource(
  name: string | undefined,
  key: string,
  { workflow, report }: CheckContext,
): Promise<Uint8Array | undefined> {
  if (name === undefined || name.includes('[%')) return undefined;
  try {
    return await workflow.readResource(name);
  } catch (error) {
    const { code, message } = error as NodeError;
    report({ code, message, severity: 'error', setting: [key] });
    return undefined;
  }
}

export async function checkTextTemplate(
  name: string | undefined,
  context: CheckContext,
): Promise<void> {
  const bytes = await checkResource(name, 'template', context);
  if (bytes) context.checkText(decodeText(bytes), ['template'], name);
}
