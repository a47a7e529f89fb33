import { PlanBuilder } from './blocks/build-plan.js';
import { sectionWidth } from './blocks/widths.js';
import { notWord, WordFillError } from './errors.js';
import { checkOptions } from './fields/check-options.js';
import { type CompiledFields, compileFields } from './fields/compile-fields.js';
import { scanPart } from './fields/scan.js';
import { type CompiledPart, fillTemplate } from './fill.js';
import { withDefaultLimits } from './limits.js';
import { Catalog } from './package/catalog.js';
import { openWord97 } from './package/compound-file.js';
import { containerOf } from './package/file-kind.js';
import { detachDataSource, makePlainDocument } from './package/plain-document.js';
import { type NoteCleaner, noteCleaner } from './package/unused-notes.js';
import { WordPackage } from './package/word-package.js';
import type {
  CompileTemplateOptions,
  TemplateField,
  TemplateFieldLocation,
  WordTemplate,
} from './types.js';
import { applyEdits } from './xml/edits.js';
import type { XmlElement } from './xml/element.js';

type Story = Pick<TemplateFieldLocation, 'part' | 'story'>;

const MAY_HAVE_FIELDS = /fldChar|fldSimple|sdtContent/;
/** Each round of repairs reaches one level deeper into text boxes. */
const MOST_REPAIRS = 4;

/**
 * Reads a Word template once, to fill it any number of times.
 *
 * @throws {WordFillError} If the bytes are not a Word file that can be read.
 */
export async function compileTemplate(
  bytes: Uint8Array | ArrayBuffer,
  options: CompileTemplateOptions = {},
): Promise<WordTemplate> {
  const file = new WordPackage(await docxOf(bytes, options), withDefaultLimits(options.limits));
  const parts: CompiledPart[] = [];
  const fieldsByPart: TemplateField[][] = [];
  let widthTwips = 0;
  let dropUnusedNotes: NoteCleaner | undefined;

  for (const story of storiesOf(file)) {
    const text = file.text(story.part);
    if (story.story !== 'body' && !MAY_HAVE_FIELDS.test(text)) continue;
    const { root, holes, aroundHoles, fields } = compilePart(file, story, text, options);
    if (story.story === 'body') {
      if (root.name !== 'w:document')
        throw notWord('it is a spreadsheet, a presentation or a drawing');
      dropUnusedNotes = noteCleaner(file, root.source);
      widthTwips = sectionWidth(root.child('w:body')?.child('w:sectPr'));
    }
    fieldsByPart.push(fields);
    if (holes.size > 0) {
      parts.push({
        name: story.part,
        plan: new PlanBuilder(holes, aroundHoles).part(root, widthTwips),
      });
    }
  }

  const { functions } = options;
  const fields = fieldsByPart.flat();
  makePlainDocument(file);
  if (fields.some(({ kind }) => kind === 'merge')) detachDataSource(file);
  const compiled = {
    file,
    catalog: new Catalog(file),
    dropUnusedNotes,
    parts,
    problems: fields.flatMap(({ problems }) => problems),
  };
  return {
    fields,
    checkOptions: (definitions) =>
      fields.flatMap((field) => checkOptions(field, definitions, { functions })),
    fill: (values, fillOptions = {}) => fillTemplate(compiled, values, fillOptions),
  };
}

async function docxOf(
  bytes: Uint8Array | ArrayBuffer,
  { office, signal }: CompileTemplateOptions,
): Promise<Buffer> {
  if (typeof bytes !== 'object' || bytes === null || !('byteLength' in bytes)) {
    throw notWord('compileTemplate takes the bytes of a file, as readFile gives them');
  }
  // A copy, as the template keeps pointing into it.
  const file = Buffer.from(ArrayBuffer.isView(bytes) ? bytes : new Uint8Array(bytes));
  if (containerOf(file) === 'zip') return file;
  if (office) return Buffer.from(await office.toDocx(file, { signal }));
  await openWord97(file);
  throw new WordFillError(
    'TEMPLATE_IS_WORD_97',
    'This is a Word 97 (.doc) file. Save it as .docx, or pass an `office` from @formstage/word-fill/office to convert it.',
  );
}

function storiesOf(file: WordPackage): Story[] {
  const others = (['header', 'footer', 'footnotes', 'endnotes'] as const).flatMap((story) => {
    const parts = file.related.filter(({ type }) => type === story).map(({ part }) => part);
    return [...new Set(parts)].sort().map((part) => ({ part, story }));
  });
  return [{ part: file.mainPart, story: 'body' }, ...others];
}

function compilePart(
  file: WordPackage,
  story: Story,
  text: string,
  options: CompileTemplateOptions,
): CompiledFields & { root: XmlElement } {
  let root = file.parse(story.part, text);
  for (let round = 0; ; round++) {
    const scan = scanPart(root, story, file.limits);
    let { repairs } = scan;
    if (repairs.length === 0 || round >= MOST_REPAIRS) {
      const compiled = compileFields(scan, options);
      ({ repairs } = compiled);
      if (repairs.length === 0 || round >= MOST_REPAIRS) return { ...compiled, root };
    }
    root = file.parse(story.part, applyEdits(root.source, repairs));
  }
}
