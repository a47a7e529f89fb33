export { bpmnFlaws } from './bpmn-flaws.js';
export { createIdentity } from './certificates.js';
export { useLdap } from './ldap.js';
export { officeText } from './office.js';
export { freePort, usePostgres } from './postgres.js';
export { describeWithPrograms, findProgram } from './programs.js';
export { describeWithSharedFolder } from './shared-folder.js';
export { temporaryFolder } from './temporary-folder.js';
export { runTypeScriptExamples, typeErrors } from './typescript.js';
