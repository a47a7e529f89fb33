import type { Agent } from 'node:http';
import { useAgent } from 'request-filtering-agent';
import type { ImageOptions } from './options.js';

/**
 * An agent that connects to public addresses only. It checks the address that it is about to use,
 * after DNS, so a name cannot answer one thing to the check and another to the connection.
 */
export function guardedAgent(url: URL, { allowAddresses = [], lookup }: ImageOptions): Agent {
  if (url.protocol !== 'http:' && url.protocol !== 'https:') {
    throw new Error('only http and https addresses are loaded');
  }
  return useAgent(url.href, { allowIPAddressList: [...allowAddresses], ...(lookup && { lookup }) });
}

/** The filter's own message names the internal address, which whoever sent the form should not learn. */
export function explainRefusal(error: unknown): unknown {
  if (!(error instanceof Error) || !error.message.includes('is not allowed')) return error;
  return new Error('its address is private or local, and is not among the allowed ones', {
    cause: error,
  });
}
