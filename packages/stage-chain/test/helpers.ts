export { setImmediate as later } from 'node:timers/promises';

export const E = new Error('E');
export const id = <T>(value: T) => value;
export const yes = () => true;
export const no = () => false;
export const throwing = (error: unknown) => () => {
  throw error;
};

/** Resources that note their closing in `closed`. */
export function resources() {
  const closed: string[] = [];
  const open = (name: string) => () => ({ name, close: () => closed.push(name) });
  return { closed, open };
}
