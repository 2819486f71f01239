import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { replay } from "../../operations/replay.ts";
import { run } from "../../operations/run.ts";
import { cli, estimatesIn } from "../../scripts/cli.fixture.ts";
import { scratchFolder } from "../experiments.fixture.ts";

/** An experiment whose module does `fault` in the repetition with this estimate, and otherwise returns it. */
function experimentWith(folder, fault, estimate, limits) {
  const module = join(folder, "mine.mjs");
  writeFileSync(
    module,
    `export default { async run({ rng }) { const logZ = rng.normal(); if (logZ === ${estimate}) { ${fault} } return { logZ }; } };`,
  );
  return { repetitions: 8, limits, target: "gaussian", sampler: { draws: 100 }, estimators: [{ module }, "thames"] };
}

const rowsOf = (out) =>
  estimatesIn(out)
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.split(","));
const soundOut = () => join(scratchFolder(), "sound");
let sound;

async function soundRows() {
  sound ??= rowsOf((await run(experimentWith(scratchFolder(), "", "NaN"), { out: soundOut(), workers: 1 })).folder);
  return sound;
}

test.each([
  ["throws", "throw new Error('Planted.');", "error", {}],
  ["loops for ever", "for (;;);", "timeout", { seconds: 2 }],
  ["fills the heap", "for (const kept = []; ; ) kept.push(new Array(1e5).fill({}));", "crashed", { megabytes: 100 }],
  [
    "fills typed arrays",
    "for (const kept = []; ; ) kept.push(new Uint8Array(1e7).fill(1));",
    "crashed",
    { megabytes: 100 },
  ],
  ["exits", "process.exit(0);", "crashed", {}],
])("an estimator that %s loses that repetition alone", async (_, fault, status, limits) => {
  const [folder, expected] = [scratchFolder(), await soundRows()];
  const rows = rowsOf(
    (await run(experimentWith(folder, fault, expected[3][4], limits), { out: join(folder, "run"), workers: 1 })).folder,
  );
  expect([rows[3][1], rows[3][2], rows[3][7]]).toEqual(["mine", "4", status]);
  expect(rows.toSpliced(3, 1)).toEqual(expected.toSpliced(3, 1));
});

test("a built-in estimator is cut off too, and runs again only once the limit is raised", async () => {
  const out = scratchFolder();
  const failed = async (seconds) => {
    const experiment = {
      repetitions: 1,
      limits: { seconds },
      target: "bod",
      sampler: { draws: 400_000 },
      estimators: ["thames"],
    };
    const seen = [];
    const { summary } = await run(experiment, { out, workers: 1, onProgress: ({ done }) => seen.push(done) });
    return [seen[0], summary.variants[0].failures.map(({ kind }) => kind)];
  };
  expect([await failed(0.001), await failed(0.001), await failed(600), await failed(0.001)]).toEqual([
    [0, ["timeout"]],
    [1, ["timeout"]],
    [0, []],
    [1, []],
  ]);
});

test("replay gives a repetition's stored number, or its stack", async () => {
  const [folder, rows] = [scratchFolder(), await soundRows()];
  const experiment = experimentWith(folder, "throw new Error('Planted.');", rows[3][4]);
  expect((await replay(experiment, { only: ["thames"], repetition: 2 })).logZ.value).toBe(Number(rows[9][4]));
  await expect(replay(experiment, { repetition: 2 })).rejects.toThrow(/Choose one estimator with --only/);
  writeFileSync(join(folder, "mine.yaml"), JSON.stringify(experiment));
  expect(cli(folder, "replay", "mine.yaml", "--only", "mine", "--repetition", "4")).toMatchObject({
    exitCode: 1,
    stderr: expect.stringMatching(/Planted\.\s+at .*mine\.mjs/),
  });
});
