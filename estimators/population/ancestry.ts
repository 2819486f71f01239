import type { Estimate } from "../estimate.ts";

/**
 * From the parent of each proposal at each resampling: `survivalRate`, the share of the first proposals that have a
 * descendant, traced by iteration; and the table `ancestry` of all the links, marked if they lead to the last iteration.
 */
export function ancestry(parentage: readonly Int32Array[], proposals: number): Estimate {
  const everyOne = Int32Array.from({ length: proposals }, (_, index) => index);
  const trace = [{ step: 1, value: 1 }];
  let founders = everyOne;
  for (const parents of parentage) {
    founders = parents.map((parent) => founders[parent]);
    trace.push({ step: trace.length + 1, value: new Set(founders).size / proposals });
  }

  const links = [];
  let lasting = new Set(everyOne);
  for (let iteration = parentage.length; iteration > 0; iteration--) {
    const parents = parentage[iteration - 1];
    for (const [child, parent] of parents.entries()) {
      links.push({ iteration, parent: parent + 1, child: child + 1, lasts: lasting.has(child) });
    }
    lasting = new Set(Array.from(lasting, (child) => parents[child]));
  }
  return { survivalRate: { value: trace[parentage.length].value, trace }, tables: { ancestry: links } };
}
