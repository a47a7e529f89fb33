import type { Fib } from './fib.js';

/** The field tables of the body, headers, footnotes, endnotes and both kinds of text box. */
const FC_PLCF_FLD = [0x11a, 0x122, 0x12a, 0x21a, 0x262, 0x272];
const BEGIN = 0x13;
const MERGEFIELD = 0x3b;
const ADDIN = 0x51;

/**
 * LibreOffice rewrites a merge field, without its switches and cut at the first quote. It copies the
 * instruction of a field type that it does not know, so merge fields are passed off as one.
 */
export function disguiseMergeFields({ structure }: Fib): void {
  for (const table of FC_PLCF_FLD.map(structure)) {
    const count = Math.floor((table.length - 4) / 6);
    for (let index = 0; index < count; index++) {
      const at = 4 * (count + 1) + 2 * index;
      if ((table.readUInt8(at) & 0x1f) === BEGIN && table[at + 1] === MERGEFIELD)
        table[at + 1] = ADDIN;
    }
  }
}
