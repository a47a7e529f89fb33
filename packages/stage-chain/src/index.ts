export type { LocalVariables } from './locals.js';
export type { ClosableResource } from './resources.js';
export { StageChain } from './stage-chain.js';
export type { StageChainOptions } from './types.js';
