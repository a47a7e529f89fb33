import type { Fib } from './fib.js';

// Names and offsets are those of [MS-DOC].
const FC_PLCF_BTE_CHPX = 0xfa;
const FC_CLX = 0x1a2;
const PAGE = 512;
const SPRM_C_PIC_LOCATION = 0x6a03;
/** By the top three bits of a property's code. Zero: the operand starts with its length. */
const OPERAND_SIZES = [1, 1, 2, 4, 2, 2, 0, 3];

/** The four bytes of every character property that points into the Data stream, to read and to change. */
export function dataPointers({ main, structure }: Fib): Buffer[] {
  return [
    ...characterProperties(main, structure(FC_PLCF_BTE_CHPX)),
    ...pieceProperties(structure(FC_CLX)),
  ].flatMap(pointersIn);
}

function* characterProperties(main: Buffer, binTable: Buffer): Generator<Buffer> {
  const count = Math.floor((binTable.length - 4) / 8);
  const numbers = Array.from(
    { length: count },
    (_, index) => binTable.readUInt32LE(4 * (count + 1 + index)) & 0x3fffff,
  );
  for (const number of new Set(numbers)) {
    const page = main.subarray(number * PAGE, (number + 1) * PAGE);
    const runs = page.readUInt8(PAGE - 1);
    // Runs with the same formatting share their properties.
    for (const word of new Set(page.subarray(4 * (runs + 1), 4 * (runs + 1) + runs))) {
      if (word !== 0) yield page.subarray(2 * word + 1, 2 * word + 1 + page.readUInt8(2 * word));
    }
  }
}

/** A fast save puts changed formatting in front of the piece table. */
function* pieceProperties(clx: Buffer): Generator<Buffer> {
  for (let at = 0; clx[at] === 1; ) {
    const end = at + 3 + clx.readUInt16LE(at + 1);
    yield clx.subarray(at + 3, end);
    at = end;
  }
}

function pointersIn(properties: Buffer): Buffer[] {
  const pointers: Buffer[] = [];
  for (let at = 0; at + 6 <= properties.length; ) {
    const code = properties.readUInt16LE(at);
    if (code === SPRM_C_PIC_LOCATION) pointers.push(properties.subarray(at + 2, at + 6));
    at += 2 + (OPERAND_SIZES[code >> 13] || 1 + properties.readUInt8(at + 2));
  }
  return pointers;
}
