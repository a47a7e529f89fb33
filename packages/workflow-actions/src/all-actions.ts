import { attachAction } from './actions/attach.js';
import { createTextFileAction } from './actions/create-text-file.js';
import { decodeBase64Action } from './actions/decode-base64.js';
import { deleteAttachmentAction } from './actions/delete-attachment.js';
import { emailAction } from './actions/email.js';
import { encodeBase64Action } from './actions/encode-base64.js';
import { exportXmlAction } from './actions/export-xml.js';
import { fillPdfAction } from './actions/fill-pdf.js';
import { fillWordAction } from './actions/fill-word.js';
import { httpAction } from './actions/http.js';
import { importXmlAction } from './actions/import-xml.js';
import { ldapQueryAction } from './actions/ldap-query.js';
import { provideResourceAction } from './actions/provide-resource.js';
import { redirectAction } from './actions/redirect.js';
import { returnFileAction } from './actions/return-file.js';
import { saveToFileSystemAction } from './actions/save-to-file-system.js';
import { saveToWebdavAction } from './actions/save-to-webdav.js';
import { showTemplateAction } from './actions/show-template.js';
import { sqlAction } from './actions/sql.js';
import { zipAction } from './actions/zip.js';
import type { ActionSettings } from './settings.js';

/** Any action of this package. `WorkflowDocument<StandardAction>` types a workflow that uses them. */
export type StandardAction =
  | ReturnType<typeof fillWordAction>
  | typeof fillPdfAction
  | typeof createTextFileAction
  | typeof zipAction
  | typeof encodeBase64Action
  | typeof decodeBase64Action
  | typeof provideResourceAction
  | typeof exportXmlAction
  | typeof importXmlAction
  | typeof attachAction
  | typeof deleteAttachmentAction
  | ReturnType<typeof saveToFileSystemAction>
  | ReturnType<typeof saveToWebdavAction>
  | ReturnType<typeof emailAction>
  | ReturnType<typeof httpAction>
  | ReturnType<typeof sqlAction>
  | ReturnType<typeof ldapQueryAction>
  | typeof redirectAction
  | typeof returnFileAction
  | typeof showTemplateAction;

/** Every action of this package, with settings of your own, for the `nodes` option of `parseWorkflow`. */
export function createActions(settings: ActionSettings = {}): StandardAction[] {
  return [
    fillWordAction(settings),
    fillPdfAction,
    createTextFileAction,
    zipAction,
    encodeBase64Action,
    decodeBase64Action,
    provideResourceAction,
    exportXmlAction,
    importXmlAction,
    attachAction,
    deleteAttachmentAction,
    saveToFileSystemAction(settings),
    saveToWebdavAction(settings),
    emailAction(settings),
    httpAction(settings),
    sqlAction(settings),
    ldapQueryAction(settings),
    redirectAction,
    returnFileAction,
    showTemplateAction,
  ];
}

/** Every action of this package, set up by the environment. */
export const actions: readonly StandardAction[] = /* @__PURE__ */ createActions();
