import { fillWordAction } from './actions/fill-word.js';

/** Every action of this package, for the `nodes` option of `parseWorkflow`. */
export const actions = [fillWordAction] as const;
