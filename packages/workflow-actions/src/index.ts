export { actions, createActions, type StandardAction } from './all-actions.js';
export type {
  ActionSettings,
  LdapConnection,
  MailSettings,
  NetworkSettings,
  SqlConnection,
} from './settings.js';
