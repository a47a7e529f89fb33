import { damaged } from '../../errors.js';
import type { Word97File } from '../../package/compound-file.js';

// Names and offsets are those of [MS-DOC].
const FIRST_WORD_97_FIB = 0xc0;
const SHORTEST_FIB = 0x382;
const F_WHICH_TBL_STM = 0x200;

/** The File Information Block, which says where everything else is. */
export interface Fib {
  readonly main: Buffer;
  /** The part of the table stream whose offset and length stand at this place of the block. */
  structure(at: number): Buffer;
}

/** Nothing for the older formats of Word 6 and 95. */
export function readFib(file: Word97File): Fib | undefined {
  const main = file.stream('WordDocument');
  if (!main || main.readUInt16LE(2) < FIRST_WORD_97_FIB) return undefined;
  const table = file.stream(main.readUInt16LE(10) & F_WHICH_TBL_STM ? '1Table' : '0Table');
  if (!table || main.length < SHORTEST_FIB) throw damaged('its tables are missing');
  return {
    main,
    structure: (at) => table.subarray(main.readUInt32LE(at)).subarray(0, main.readUInt32LE(at + 4)),
  };
}
