import { WordFillError } from '../errors.js';
import { batchConverter } from './batch-converter.js';
import type { Converter, Task } from './converter.js';
import { findPythons, findSoffice } from './locate.js';
import type { OfficeOptions } from './types.js';
import { startWarmConverter } from './warm-converter.js';
import { Workspace } from './workspace.js';

/** LibreOffice grows with each document, so it is started afresh now and then. */
const DOCUMENTS_PER_START = 500;

const GRACE_MS = 3000;

interface Job extends Task {
  /** LibreOffice failed while this may have been at fault. It gets one more try, alone. */
  isSuspect: boolean;
  settle(outcome: Uint8Array | Error): void;
}

interface Session {
  readonly workspace: Workspace;
  readonly converter: Promise<Converter>;
  documents: number;
}

const closed = (): WordFillError => new WordFillError('OFFICE_CLOSED', 'The converter was closed.');

/** Gives documents to LibreOffice in turn, and restarts it when it hangs or dies. */
export class ConversionQueue {
  readonly #options: OfficeOptions;
  /** Unsettled jobs, oldest first. */
  readonly #jobs = new Set<Job>();
  #session: Session | undefined;
  #working: Promise<void> | undefined;
  #stopping: Promise<unknown> = Promise.resolve();
  #idleTimer: NodeJS.Timeout | undefined;
  #warmFailed = false;
  #isClosed = false;

  constructor(options: OfficeOptions) {
    this.#options = options;
  }

  convert(task: Task, signal: AbortSignal | undefined): Promise<Uint8Array> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      if (this.#isClosed) throw closed();
      const abort = (): void => {
        job.settle(signal?.reason);
        if (this.#jobs.size === 0) void this.#stop();
      };
      const job: Job = {
        ...task,
        isSuspect: false,
        settle: (outcome) => {
          this.#jobs.delete(job);
          signal?.removeEventListener('abort', abort);
          if (outcome instanceof Uint8Array) resolve(outcome);
          else reject(outcome);
        },
      };
      signal?.addEventListener('abort', abort);
      this.#jobs.add(job);
      this.#working ??= this.#work();
    });
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    const isIdle = this.#jobs.size === 0;
    for (const job of this.#jobs) job.settle(closed());
    await this.#stop(isIdle ? GRACE_MS : 0);
    await this.#working;
    clearTimeout(this.#idleTimer);
  }

  async #work(): Promise<void> {
    clearTimeout(this.#idleTimer);
    // Calls made together should land in one batch.
    await new Promise(setImmediate);
    while (this.#jobs.size > 0) {
      try {
        this.#session ??= this.#start();
        await this.#round(this.#session);
      } catch (error) {
        for (const job of this.#jobs) job.settle(error as Error);
      }
    }
    this.#working = undefined;
    this.#idleTimer = setTimeout(
      () => void this.#stop(GRACE_MS),
      this.#options.idleMs ?? 60_000,
    ).unref();
  }

  #start(): Session {
    const soffice = findSoffice(this.#options.path);
    const { python } = this.#options;
    const pythons =
      python === false || this.#warmFailed ? [] : python ? [python] : findPythons(soffice);
    const workspace = new Workspace();
    const converter = startWarmConverter(workspace, soffice, pythons).then(
      (warm) => warm ?? batchConverter(workspace, soffice),
    );
    return { workspace, converter, documents: 0 };
  }

  /** One document, or one batch. */
  async #round(session: Session): Promise<void> {
    const { timeoutMs = 120_000 } = this.#options;
    let timedOut = false;
    const timer = setTimeout(() => {
      timedOut = true;
      void this.#stop();
    }, timeoutMs);
    let batch: Job[] | undefined;
    let done = 0;
    try {
      const converter = await session.converter;
      const jobs = this.#nextBatch(converter.batchSize);
      batch = jobs;
      timer.refresh();
      if (jobs.length === 0) return;
      await converter.convert(jobs, (result) => {
        timer.refresh();
        const message = 'LibreOffice cannot open the document. Is its Writer component installed?';
        jobs[done++]?.settle(result ?? new WordFillError('OFFICE_FAILED', message));
      });
      session.documents += jobs.length;
      if (session.documents >= DOCUMENTS_PER_START) await this.#stop(GRACE_MS);
    } catch (cause) {
      // Sandboxed installations, such as a snap, start but take no connection.
      if (!batch && this.#session === session) this.#warmFailed = true;
      const wasCalledOff = this.#session !== session && !timedOut;
      await this.#stop();
      if (wasCalledOff) return;
      const error = timedOut
        ? new WordFillError('OFFICE_TIMEOUT', `LibreOffice took longer than ${timeoutMs} ms.`)
        : new WordFillError('OFFICE_FAILED', 'LibreOffice failed twice on this document.', {
            cause,
          });
      const unfinished = batch?.slice(done) ?? this.#nextBatch(1);
      // Of a batch, the first unfinished document or the one after it is at fault.
      for (const job of unfinished.slice(0, 2)) {
        if (job.isSuspect || (timedOut && batch?.length === 1)) job.settle(error);
        job.isSuspect = true;
      }
    } finally {
      clearTimeout(timer);
    }
  }

  #nextBatch(size: number): Job[] {
    const batch: Job[] = [];
    for (const job of this.#jobs) {
      const [first] = batch;
      if (
        first &&
        (batch.length === size || first.isSuspect || job.isSuspect || job.to !== first.to)
      )
        break;
      batch.push(job);
    }
    return batch;
  }

  #stop(graceMs = 0): Promise<unknown> {
    const workspace = this.#session?.workspace;
    this.#session = undefined;
    this.#stopping = Promise.all([this.#stopping, workspace?.dispose(graceMs)]).then(() => {});
    return this.#stopping;
  }
}
