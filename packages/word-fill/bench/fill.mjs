import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { installedVersion, interleave, report } from '@formstage/bench';
import Docxtemplater from 'docxtemplater';
import { TemplateHandler } from 'easy-template-x';
import { strFromU8, unzipSync } from 'fflate';
import PizZip from 'pizzip';
import { compileTemplate } from '../dist/index.js';
import { createOffice } from '../dist/office.js';
import { buildDocument, formField, tag } from './documents.mjs';

const ms = (time) => `${Number(time.toPrecision(3)).toLocaleString('en')} ms`;
const textOf = (bytes) =>
  strFromU8(unzipSync(bytes)['word/document.xml'])
    .replace(/<[^>]*>/g, '')
    .trim();

function speedRow(measure, ours, theirs, target) {
  const ratio = theirs / ours;
  return {
    measure,
    result: `${ratio.toFixed(1)}× (${ms(ours)} to ${ms(theirs)})`,
    target: `${target}×`,
    met: ratio >= target,
  };
}

async function compareFilling(pages, fillsPerRound) {
  const { bytes, values } = buildDocument(pages, formField);
  const tagged = buildDocument(pages, tag).bytes;
  const template = await compileTemplate(bytes);
  const handler = new TemplateHandler();
  const fills = {
    compiled: async () => (await template.fill(values)).bytes,
    compiling: async () => (await (await compileTemplate(bytes)).fill(values)).bytes,
    docxtemplater: () =>
      new Docxtemplater(new PizZip(tagged), { linebreaks: true }).render(values).toBuffer(),
    'easy-template-x': () => handler.process(tagged, values),
  };
  const outputs = {};
  for (const [name, fill] of Object.entries(fills)) {
    outputs[name] = await fill();
    assert.equal(textOf(outputs[name]), textOf(outputs.compiled), `${name} wrote other text`);
  }

  const repeated = (fill) => async () => {
    for (let count = 0; count < fillsPerRound; count++) await fill();
  };
  const rounds = await interleave(
    Object.fromEntries(Object.entries(fills).map(([name, fill]) => [name, repeated(fill)])),
    { warmUpRounds: 2 },
  );
  const time = (name) => rounds[name] / fillsPerRound;
  const peers = ['docxtemplater', 'easy-template-x'];
  const [peer] = peers.toSorted((a, b) => time(a) - time(b));
  const size = outputs.compiled.length / Math.min(...peers.map((name) => outputs[name].length));
  const job = `${pages} pages, ${Object.keys(values).length.toLocaleString('en')} fields`;
  return [
    speedRow(`${job}: from a compiled template, against ${peer}`, time('compiled'), time(peer), 10),
    speedRow(`${job}: compiling each time, against ${peer}`, time('compiling'), time(peer), 3),
    {
      measure: `${job}: file size, against the smaller peer's`,
      result: `${size.toFixed(2)}×`,
      target: 'at most 1.2×',
      met: size <= 1.2,
    },
  ];
}

async function comparePdf() {
  const { bytes: source, values } = buildDocument(2, formField);
  const { bytes } = await (await compileTemplate(source)).fill(values);
  const folder = await mkdtemp(join(tmpdir(), 'formstage-bench-'));
  const office = createOffice();
  try {
    await writeFile(join(folder, 'letter.docx'), bytes);
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
    const { warm, cold } = await interleave(
      {
        warm: () => office.toPdf(bytes),
        cold: () =>
          promisify(execFile)(
            'soffice',
            [profile, '--headless', '--convert-to', 'pdf', 'letter.docx'],
            { cwd: folder },
          ),
      },
      { warmUpRounds: 2 },
    );
    return speedRow('PDF of 2 pages: warm, against a cold `soffice` call', warm, cold, 10);
  } finally {
    await office.close();
    await rm(folder, { recursive: true });
  }
}

async function measureMemory() {
  const { bytes, values } = buildDocument(2, formField);
  const template = await compileTemplate(bytes);
  const megabytes = [];
  for (let row = 1; row <= 10_000; row++) {
    await template.fill({ ...values, field0: `row ${row}` });
    if (row !== 1000 && row !== 10_000) continue;
    for (let pass = 0; pass < 2; pass++) globalThis.gc();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    megabytes.push((heapUsed + arrayBuffers) / 1e6);
  }
  const [early, late] = megabytes;
  return {
    measure: 'Live memory after 1,000 and after 10,000 fills',
    result: `${early.toFixed(1)} MB and ${late.toFixed(1)} MB`,
    target: 'flat',
    met: late < early * 1.1,
  };
}

const memory = await measureMemory();
report({
  title: 'word-fill',
  method:
    'Each library fills the same generated text and tables, from template bytes to a compressed ' +
    '`.docx`, and must write the same text. Our template has Word form fields, which are several ' +
    "times the XML of the peers' `{tags}`. The peers have no compiled form that can be filled twice. " +
    'Speeds are against the faster peer. The cold `soffice` call reuses its profile.',
  peers: ['docxtemplater', 'easy-template-x'].map(installedVersion),
  rows: [
    ...(await compareFilling(2, 40)),
    ...(await compareFilling(200, 1)),
    await comparePdf(),
    memory,
  ],
});
