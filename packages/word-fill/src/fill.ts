import type { PartPlan } from './blocks/plan.js';
import { renderPart } from './blocks/render-blocks.js';
import { WordFillError, type WordFillWarning } from './errors.js';
import type { WordPackage } from './package/word-package.js';
import { packText, writeZip } from './package/zip-writer.js';
import { Rendering, type Values } from './rendering.js';
import type { FilledDocument, FillOptions } from './types.js';

export interface CompiledPart {
  readonly name: string;
  readonly plan: PartPlan;
}

export interface CompiledTemplate {
  readonly file: WordPackage;
  /** Only those with fields. The rest are copied without being unpacked. */
  readonly parts: readonly CompiledPart[];
  readonly problems: readonly WordFillWarning[];
}

export async function fillTemplate(
  { file, parts, problems }: CompiledTemplate,
  values: Values,
  options: FillOptions,
): Promise<FilledDocument> {
  options.signal?.throwIfAborted();
  const rendering = new Rendering(file, values, options, 0);
  const entries = new Map(file.entries);
  for (const { name, plan } of parts) {
    rendering.part = name;
    entries.set(name.toLowerCase(), packText(name, renderPart(plan, rendering)));
  }
  return { warnings: warningsOf(problems, rendering), bytes: writeZip([...entries.values()]) };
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
