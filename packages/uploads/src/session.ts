import { checkRemoval } from './checks.js';
import { uploadNotFound } from './errors.js';
import { receive } from './store/receive.js';
import type { SessionFolder } from './store/session-folder.js';
import type { Removal } from './store/slots.js';
import { infoOf, storedFile } from './store/stored-file.js';
import type { UploadedFile, UploadReference, UploadSession } from './types.js';

const keyOf = ({ fieldName, id }: UploadReference): string => JSON.stringify([fieldName, id]);

export function createSession(id: string, folder: SessionFolder): UploadSession {
  const { journal } = folder;

  async function finder(): Promise<(reference: UploadReference) => UploadedFile> {
    await folder.renew();
    const files = new Map(journal.slots.files().map((file) => [keyOf(file), file]));
    return (reference) => {
      const file = files.get(keyOf(reference));
      if (!file) throw uploadNotFound(String(reference.fieldName));
      return storedFile(journal.dataPath(file.sequence), file);
    };
  }

  return {
    id,
    async add(upload) {
      const stored = await receive(folder, upload);
      return stored && infoOf(stored);
    },
    async remove({ time, fieldName, slot }) {
      const removal: Removal = { type: 'remove', time, fieldName, slot };
      checkRemoval(removal);
      await folder.renew();
      await folder.withIncoming((incoming) => folder.commit(incoming, removal));
    },
    async list() {
      await folder.renew();
      return journal.slots.files().map(infoOf);
    },
    get: async (reference) => (await finder())(reference),
    async merge(references) {
      // A file that is named twice counts once, or a small form could multiply a large file.
      const named = new Map(references.map((reference) => [keyOf(reference), reference]));
      return [...named.values()].filter((reference) => reference.id !== '').map(await finder());
    },
    close: () => folder.close(),
  };
}
