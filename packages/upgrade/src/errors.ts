/** One thing that is wrong with a snapshot. It never repeats the value. */
export interface SnapshotFault {
  /** Such as `clients[0].users[3].email`. */
  path: string;
  message: string;
}

const FAULTS_IN_MESSAGE = 20;

/** The snapshot does not follow the format. */
export class SnapshotError extends Error {
  override readonly name = 'SnapshotError';
  readonly code = 'INVALID_SNAPSHOT';

  /** @param faults All of them. The message shows the first 20. */
  constructor(readonly faults: SnapshotFault[]) {
    const shown = faults.slice(0, FAULTS_IN_MESSAGE).map((f) => `\n${f.path}: ${f.message}`);
    const count = faults.length === 1 ? 'a fault' : `${faults.length} faults`;
    super(`The snapshot has ${count}:${shown.join('')}`);
  }
}

/** A JAR, a plan or an option cannot be used. */
export class UpgradeError extends Error {
  override readonly name = 'UpgradeError';

  constructor(
    readonly code: 'INVALID_JAR' | 'REDACTED_PLAN' | 'INVALID_OPTION',
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}
