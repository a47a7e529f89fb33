export { actions } from './all-actions.js';
