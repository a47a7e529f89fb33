export {
  createPostgresBackend,
  type PostgresBackend,
  type PostgresBackendOptions,
} from './backend.js';
export { PostgresBackendError } from './errors.js';
