import { InputError } from "../../errors/input-error.ts";
import { suggestion } from "../../errors/suggestion.ts";
import { distinct } from "../../results/grouping.ts";

export interface Named {
  readonly label: string;
  readonly id: string;
}

/** A name is a label before it is an id: it means the variant with that label, or else all those of that estimator. */
export function variantsNamed<Variant extends Named>(name: string, variants: readonly Variant[]): Variant[] {
  const labelled = variants.filter(({ label }) => label === name);
  return labelled.length > 0 ? labelled : variants.filter(({ id }) => id === name);
}

/** It refuses a name that means no variant. */
export function labelsFor(name: string, variants: readonly Named[]): string[] {
  const labelsOf = (some: readonly Named[]): string[] => distinct(some.map(({ label }) => label));
  const labels = labelsOf(variantsNamed(name, variants));
  if (labels.length > 0) return labels;
  throw new InputError(`No estimator has the label "${name}". ${suggestion(name, labelsOf(variants))}`);
}

/** It also refuses an id that several variants have. */
export function labelFor(name: string, variants: readonly Named[]): string {
  const labels = labelsFor(name, variants);
  if (labels.length === 1) return labels[0];
  throw new InputError(`Several variants have the id "${name}". Choose from ${labels.join(", ")}.`);
}
