import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { execaSync } from "execa";
import { expect, test, vi } from "vitest";
import { Random } from "../numerics/random/random.ts";
import { SEED, scratchFolder } from "../runner/experiments.fixture.ts";
import { CLI, cli, estimatesIn, journalGrows, started } from "./cli.fixture.ts";

const RUN = [
  "run",
  "starter/prostate",
  "--only",
  "bridge",
  "--only",
  "thames",
  "--set",
  "sweep.draws=[3000]",
  "--workers",
  "2",
];

test("twenty kills at random moments end in the bytes of an unbroken run", async () => {
  const [folder, rng] = [scratchFolder(), new Random(`${SEED}`)];
  const stored = [];
  for (let kill = 0; kill < 20; kill++) {
    // Far more than it will get through, so that every kill finds it running.
    const child = started(folder, ...RUN, "--repetitions", "100000", "--out", "broken");
    await (kill % 4 === 0
      ? delay(400 * rng.uniform())
      : journalGrows(folder, "broken").then(() => delay(40 * rng.uniform())));
    child.kill(["SIGKILL", "SIGINT", "SIGTERM"][kill % 3]);
    const { signal, stderr } = await child;
    expect(signal).toBeDefined();
    stored.push(Number(/Resuming: (\d+)/.exec(stderr)?.[1] ?? 0));
  }
  expect(stored.at(-1)).toBeGreaterThan(10);
  const repetitions = ["--repetitions", `${stored.at(-1) + 100}`];
  for (const out of ["broken", "whole"]) expect(cli(folder, ...RUN, ...repetitions, "--out", out).exitCode).toBe(0);
  expect(estimatesIn(folder, "broken")).toBe(estimatesIn(folder, "whole"));
});

test.skipIf(process.platform === "win32")("a disk that fills in mid-record is a clear error, and loses nothing", () => {
  const cwd = scratchFolder();
  const words = [...RUN, "--repetitions", "150", "--out"];
  const limited = execaSync(
    "bash",
    ["-c", 'ulimit -f 24; exec "$@"', "bash", process.execPath, CLI, ...words, "full"],
    { cwd, reject: false },
  );
  expect(limited).toMatchObject({ exitCode: 2, stderr: expect.stringContaining("error: EFBIG") });
  expect(cli(cwd, ...words, "full").stderr).toContain("Resuming");
  cli(cwd, ...words, "whole");
  expect(estimatesIn(cwd, "full")).toBe(estimatesIn(cwd, "whole"));
});

test("a worker that is stuck in a module does not outlive a killed run", async () => {
  const folder = scratchFolder();
  writeFileSync(
    join(folder, "stuck.mjs"),
    "export default { run() { console.log('stuck', process.pid); for (;;); } };",
  );
  writeFileSync(
    join(folder, "stuck.yaml"),
    "{ repetitions: 1, target: gaussian, estimators: [{ module: ./stuck.mjs }] }",
  );
  const child = started(folder, "run", "stuck.yaml");
  const worker = await new Promise((resolve) =>
    child.stderr.on("data", (text) => /stuck (\d+)/.test(text) && resolve(/stuck (\d+)/.exec(text)[1])),
  );
  child.kill("SIGKILL");
  const state = () => execaSync("ps", ["-o", "stat=", "-p", worker], { reject: false }).stdout.trim();
  await vi.waitFor(() => expect(state()).toMatch(/^(Z.*)?$/), { timeout: 30_000 });
});
