import type { PartPlan } from './blocks/plan.js';
import { renderPart } from './blocks/render-blocks.js';
import { WordFillError, type WordFillWarning } from './errors.js';
import { loadHtmlConverter } from './html/show-html.js';
import { PictureStore } from './images/picture-store.js';
import type { Catalog } from './package/catalog.js';
import { OutputPackage } from './package/output-package.js';
import type { NoteCleaner } from './package/unused-notes.js';
import type { WordPackage } from './package/word-package.js';
import { Rendering, type Values } from './rendering.js';
import type { FilledDocument, FillOptions } from './types.js';

export interface CompiledPart {
  readonly name: string;
  readonly plan: PartPlan;
}

export interface CompiledTemplate {
  readonly file: WordPackage;
  readonly catalog: Catalog;
  readonly dropUnusedNotes: NoteCleaner | undefined;
  /** Only those with fields. The rest are copied without being unpacked. */
  readonly parts: readonly CompiledPart[];
  readonly problems: readonly WordFillWarning[];
}

/**
 * Rendering never waits. A pass that lacks a download or the HTML parser says so and is repeated,
 * so nothing is fetched for a block that ends up removed.
 */
export async function fillTemplate(
  template: CompiledTemplate,
  values: Values,
  options: FillOptions,
): Promise<FilledDocument> {
  const pictures = new PictureStore(options.images);
  for (;;) {
    options.signal?.throwIfAborted();
    const rendering = new Rendering(template, values, options, pictures);
    const rendered = new Map<string, string>();
    for (const { name, plan } of template.parts) {
      rendering.part = name;
      rendered.set(name, renderPart(plan, rendering));
    }

    const { effects } = rendering;
    const urls = new Set(
      effects.flatMap((effect) => (effect.type === 'download' ? effect.url : [])),
    );
    if (effects.some(({ type }) => type === 'load-html')) {
      await loadHtmlConverter();
    } else if (urls.size > 0) {
      await pictures.download(urls, options.signal);
    } else {
      const warnings = warningsOf(template.problems, rendering);
      const output = new OutputPackage(rendering);
      template.dropUnusedNotes?.(rendered);
      for (const [name, xml] of rendered) output.write(name, xml);
      return { bytes: output.finish(), warnings };
    }
  }
}

/** Each once: a name may stand in many fields, and a text box is stored twice. */
function warningsOf(problems: readonly WordFillWarning[], rendering: Rendering): WordFillWarning[] {
  const raised = rendering.effects.flatMap((effect) =>
    effect.type === 'warning' ? effect.warning : [],
  );
  const warnings = [
    ...new Map([...problems, ...raised].map((each) => [each.message, each])).values(),
  ];
  const [first] = warnings;
  if (first && rendering.options.strict) {
    const more = warnings.length > 1 ? ` (and ${warnings.length - 1} more)` : '';
    throw new WordFillError(first.code, first.message + more, { warnings });
  }
  return warnings;
}
