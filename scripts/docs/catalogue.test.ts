import { expect, test } from "vitest";
import { packagePath } from "../../runner/installation.ts";
import { cataloguePage } from "./catalogue.ts";

test("the manual's catalogue is that of the definitions; npm run catalogue rewrites it", async () => {
  await expect(cataloguePage()).toMatchFileSnapshot(packagePath("docs", "catalogue.md"));
});
