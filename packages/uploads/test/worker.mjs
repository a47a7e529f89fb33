// A server process of its own, on the built package: node worker.mjs TASK DIRECTORY SESSION [NAME]
import { createUploadManager } from '@formstage/uploads';

const [task, directory, sessionId, name] = process.argv.slice(2);
const session = await createUploadManager({ directory, maxFiles: 20 }).reopen(sessionId);
const add = (fieldName, data) =>
  session.add({ time: 9, id: fieldName, fieldName, fileName: 'f', data }).then(
    () => 'stored',
    (error) => error.code,
  );

async function* neverEnding() {
  yield Buffer.alloc(1000);
  console.log('writing');
  await new Promise(() => {});
}

if (task === 'hang') await add('cv', neverEnding());
if (task === 'large') console.log(await add('cv', Buffer.alloc(3_000_000)));
if (task === 'race') {
  const results = Array.from({ length: 15 }, (_, index) =>
    add(name + index, Buffer.from(name + index)),
  );
  console.log((await Promise.all(results)).join('\n'));
}
