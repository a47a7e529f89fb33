/** One thing that is wrong with a snapshot. It never repeats the value. */
export interface SnapshotProblem {
  /** Such as `clients[0].users[3].email`. */
  path: string;
  message: string;
}

const FAULTS_IN_MESSAGE = 20;

/** The snapshot does not follow the format. */
export class SnapshotError extends Error {
  override readonly name = 'SnapshotError';
  readonly code = 'INVALID_SNAPSHOT';

  /** @param problems All of them. The message shows the first 20. */
  constructor(readonly problems: SnapshotProblem[]) {
    const shown = problems.slice(0, FAULTS_IN_MESSAGE).map((f) => `\n${f.path}: ${f.message}`);
    const count = problems.length === 1 ? 'a problem' : `${problems.length} problems`;
    super(`The snapshot has ${count}:${shown.join('')}`);
  }
}

/** A JAR, a plan or another argument cannot be used. */
export class UpgradeError extends Error {
  override readonly name = 'UpgradeError';

  constructor(
    readonly code: 'INVALID_JAR' | 'REDACTED_PLAN' | 'INVALID_INPUT',
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}
