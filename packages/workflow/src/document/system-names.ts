const errorParts = ['', '_CODE', '_MESSAGE', '_NODE_ID', '_NODE_NAME', '_NODE_TYPE'];

/** What `[%$NAME%]` can mean besides a node. */
export const systemNames: ReadonlySet<string> = new Set([
  'PROCESS_ID',
  'RECORD_ID',
  'RECORD_ATTR',
  'RECORD_DATE',
  'RECORD_TIME',
  'STATUS_NAME',
  'PROJECT_NAME',
  'PROJECT_ALIAS',
  'CLIENT_ID',
  'USER',
  'TRIGGER',
  ...errorParts.flatMap((part) => [`LAST_ERROR${part}`, `CURRENT_ERROR${part}`]),
]);

export function isReservedId(id: string): boolean {
  return systemNames.has(id) || ['I18N', 'CONTEXT', 'FORM_VERIFY_LINK'].includes(id);
}

/** The form field that stands for the button with which the form was sent. */
export const buttonField = 'xf-action';
