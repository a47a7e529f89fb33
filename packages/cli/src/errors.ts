/** Ends the command with a message: 1 if the job failed, 2 for a wrong call or unreadable input. */
export class CommandError extends Error {
  override readonly name = 'CommandError';

  constructor(
    readonly exitCode: 1 | 2,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** Undefined for an error that nobody foresaw. The libraries' own errors all have a code. */
export function exitCodeOf(error: unknown): 1 | 2 | undefined {
  if (error instanceof CommandError) return error.exitCode;
  if (!(error instanceof Error) || !('code' in error)) return undefined;
  return error.name === 'SourceError' ? 2 : 1;
}

const systemReasons: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of the path is not a folder',
  EEXIST: 'a part of the path is not a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied, or another program has it open',
  EBUSY: 'another program has it open',
  EADDRINUSE: 'another program is using it',
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
  ENAMETOOLONG: 'the name is too long',
};

/** Why something failed, in words that can follow a colon. */
export function reasonOf(error: unknown): string {
  const { code = '', message = String(error) } = Object(error) as NodeJS.ErrnoException;
  return systemReasons[code] ?? message.replace(/\.$/, '');
}
