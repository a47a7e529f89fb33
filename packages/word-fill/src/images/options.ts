import type { LookupFunction } from 'node:net';

/** How `image()` and HTML `<img>` get their files. */
export interface ImageOptions {
  /** Private or loopback addresses that may be reached after all: IP addresses or CIDR ranges. */
  readonly allowAddresses?: readonly string[] | undefined;
  /** For one download, redirects included. Default: 10,000. */
  readonly timeoutMs?: number | undefined;
  /** Of one image, downloaded or in base64. Default: 10 MiB. */
  readonly maxBytes?: number | undefined;
  /** Different addresses in one document. Default: 100. */
  readonly maxDownloads?: number | undefined;
  /** Takes the place of `dns.lookup`. Its answers are checked all the same. */
  readonly lookup?: LookupFunction | undefined;
  /** Takes the place of the built-in loader and its address check. It gets the value as it is. */
  readonly load?:
    | ((url: string, context: { signal: AbortSignal }) => Promise<Uint8Array>)
    | undefined;
}

export function maxBytesOf(options: ImageOptions): number {
  return options.maxBytes ?? 10 * 1024 * 1024;
}

export function tooLarge(options: ImageOptions): Error {
  return new Error(`it is larger than ${maxBytesOf(options).toLocaleString('en')} bytes`);
}
