import type { Placeholders } from '@formstage/placeholders';
import { NodeError } from '@formstage/workflow';
import { marker } from '../marker.js';
import { listOf } from '../schemas.js';

export interface Mailbox {
  name: string;
  address: string;
}

const oneAddress = /^[^\s\p{Cc}@<>()[\],;:"\\]+@[^\s\p{Cc}@<>()[\],;:"\\]+$/u;

/** The list is split before values go in, so that a value is never more than one name or address. */
export async function fillAddresses(
  written: string | readonly string[] | undefined,
  placeholders: Placeholders,
): Promise<Mailbox[]> {
  const { default: parseAddresses } = await import('nodemailer/lib/addressparser');
  const values: string[] = [];
  const outlines = listOf(written).map((text) =>
    placeholders.replaceAll(text, (value) => `${marker}${values.push(value.trim()) - 1}${marker}`),
  );
  const fill = (text: string): string =>
    text.replace(
      new RegExp(`${marker}(\\d+)${marker}`, 'g'),
      (_, index) => values[Number(index)] ?? '',
    );

  return outlines
    .flatMap((outline) => parseAddresses(outline, { flatten: true }))
    .flatMap(({ name, address: outline }) => {
      // With no @ in sight, the parser takes an address for a name.
      const address = fill(outline || name);
      if (address === '') return [];
      if (address.length > 254 || !oneAddress.test(address))
        throw new NodeError(
          'INVALID_ADDRESS',
          `${JSON.stringify(address.slice(0, 100))} is not one e-mail address.`,
        );
      return [
        {
          name: outline
            ? fill(name)
                .replace(/[\s\p{Cc}]+/gu, ' ')
                .trim()
            : '',
          address,
        },
      ];
    });
}
