import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../runner/experiments.fixture.ts";
import { cli } from "./cli.fixture.ts";

const manual = readFileSync("docs/gate.md", "utf8");

test("the manual prints the example's files as they are", () => {
  for (const name of ["accuracy.yaml", "mine.mjs"])
    expect(manual).toContain(readFileSync(join("examples/gate", name), "utf8"));
});

test("the manual's commands store a baseline, pass, and fail once the module is worse", () => {
  const folder = scratchFolder();
  const read = (name) => readFileSync(join(folder, name), "utf8");
  const edit = (name, from, to) => writeFileSync(join(folder, name), read(name).replace(from, to));
  const [update, check] = Array.from(manual.matchAll(/^npx evidence-bench (check .*)$/gm), ([, words]) =>
    words.split(" "),
  );
  cpSync("examples/gate", folder, { recursive: true });
  edit("accuracy.yaml", "Accuracy of my estimator", "'<b>&| mine'");

  expect(cli(folder, ...check)).toMatchObject({ exitCode: 2, stderr: expect.stringContaining("--update") });
  expect(cli(folder, ...update).exitCode).toBe(0);
  expect(cli(folder, ...check)).toMatchObject({ exitCode: 0, stdout: expect.stringContaining("2 identical") });
  edit("mine.mjs", "1000", "100");
  expect(cli(folder, ...check)).toMatchObject({ exitCode: 1, stdout: expect.stringContaining("SD regressed") });

  const [markdown, junit, page] = ["md", "xml", "html"].map((kind) => read(`runs/accuracy-check/check.${kind}`));
  expect(markdown).toContain("**Failed: of 2 rows, 2 regressed.**");
  expect(junit).toContain('tests="2" failures="2"');
  expect(junit.match(/<failure /g)).toHaveLength(2);
  expect(page.match(/<svg /g)).toHaveLength(2);
  for (const output of [markdown, junit, page]) expect(output).not.toContain("<b>&");
});
