// A long chain with no annotation but its result type. It is both compiled and run by the tests.
import { StageChain } from '../src/index.js';

export interface PluginUpdate {
  name: string;
  availability: 'available' | 'none' | 'unknown';
  currentVersion: string;
  changes: string[];
  updateVersion: string;
}

export interface Store {
  isAvailable(): Promise<boolean>;
  name(): Promise<string>;
  installed(): Promise<{ version: string } | null>;
  changes(): Promise<string[]>;
  status(): Promise<PluginUpdate['availability']>;
  updated(): Promise<{ update: { version: string } } | null>;
  logError(error: unknown): void;
}

export const unknownPlugin: PluginUpdate = {
  name: '',
  availability: 'unknown',
  currentVersion: '',
  changes: [],
  updateVersion: '',
};

export function describeUpdate(store: Store) {
  return StageChain.begin<PluginUpdate>()
    .thenCompose((v) => v.next(store.isAvailable()))
    .returnIf(
      (v) => !v.x1,
      () => unknownPlugin,
    )
    .thenCompose((v) => v.next(store.name()))
    .thenCompose((v) => v.next(store.installed()))
    .thenCompose((v) => v.next(store.changes()))
    .thenCompose((v) => v.next(store.status()))
    .returnIf(
      (v) => v.x5 !== 'available',
      (v) => ({
        name: v.x2,
        availability: v.x5,
        currentVersion: v.x3?.version ?? '',
        changes: v.x4,
        updateVersion: '',
      }),
    )
    .thenCompose((v) => v.next(store.updated()))
    .thenApply((v) => v.next(v.x6 ? v.x6.update.version : ''))
    .thenApply((v) => ({
      name: v.x2,
      availability: v.x5,
      currentVersion: v.x3?.version ?? '',
      changes: v.x4,
      updateVersion: v.x7,
    }))
    .exceptionally((error) => {
      store.logError(error);
      return unknownPlugin;
    })
    .finish((update) => update);
}
