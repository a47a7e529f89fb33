const adviceByCode = {
  INVALID_SIGNATURE: [
    'Send the very bytes that were hashed. Nothing on the way, such as a proxy, may rewrite the body.',
    'If you write the JSON yourself, leave out the spaces after "," and ":", and do not sort the keys.',
    'Sign with the private key that made the signing request (CSR) for this certificate.',
    "Compare the token's kid with the fingerprint that the provider has registered for you.",
  ],
  INVALID_TOKEN: [
    "Keep this machine's clock right, with NTP.",
    'Sign anew for every request, so that each has its own jti and exp.',
  ],
} as const;

type AdvisedCode = keyof typeof adviceByCode;

const MAX_EXCERPT_LENGTH = 300;

/** The error format is not documented, so the code is looked for anywhere in the answer. */
export function apiCodeIn(answer: string): AdvisedCode | undefined {
  return /\bINVALID_(?:SIGNATURE|TOKEN)\b/.exec(answer)?.[0] as AdvisedCode | undefined;
}

/** The API answered with a status outside 200 to 299. */
export class LicenseApiError extends Error {
  override readonly name = 'LicenseApiError';
  /** `API_ERROR`, unless the answer names one of the other two. */
  readonly code: 'INVALID_SIGNATURE' | 'INVALID_TOKEN' | 'API_ERROR';
  readonly status: number;
  /** The answer's JSON value, or else its text. An echo of the token or SIP password is hidden. */
  readonly body: unknown;
  /** Whether the body is only the start of the answer, which was too long or broke off. */
  readonly truncated: boolean;
  /** What to try. Empty for `API_ERROR`. */
  readonly advice: readonly string[];
  /** From the answer's Retry-After header. */
  readonly retryAfterMs: number | undefined;

  constructor(answer: {
    status: number;
    body: unknown;
    code?: 'INVALID_SIGNATURE' | 'INVALID_TOKEN';
    truncated?: boolean;
    retryAfterMs?: number;
  }) {
    const { status, body, code, truncated = false, retryAfterMs } = answer;
    const advice = code ? [...adviceByCode[code]] : [];
    const quoted = excerpt(body);
    const lines = [`The licence API answered ${status}${quoted ? `: ${quoted}` : '.'}`];
    if (status >= 300 && status < 400)
      lines.push('Redirects are not followed, as they would hand on the token. Use the final URL.');
    super([...lines, ...advice.map((line) => `  - ${line}`)].join('\n'));
    this.code = code ?? 'API_ERROR';
    this.status = status;
    this.body = body;
    this.truncated = truncated;
    this.advice = advice;
    this.retryAfterMs = retryAfterMs;
  }
}

/** One short line, so that an answer cannot flood a log or forge lines in it. */
function excerpt(body: unknown): string {
  const text = typeof body === 'string' ? body : (JSON.stringify(body) ?? '');
  const line = text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  return line.length > MAX_EXCERPT_LENGTH ? `${line.slice(0, MAX_EXCERPT_LENGTH)}…` : line;
}
