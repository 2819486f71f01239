import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { execa, execaSync } from "execa";
import { describe, expect, onTestFinished, test } from "vitest";
import { cli, estimatesIn, journalGrows, started } from "../../scripts/cli.fixture.ts";
import { scratchFolder } from "../experiments.fixture.ts";

const PASSWORD = "correct-horse";
const hasRedis = !execaSync("redis-server", ["--version"], { reject: false }).failed;

/** The module waits for as long as a file says, so that a run lasts exactly until the test lets it finish. */
function prepared() {
  const folder = scratchFolder();
  const pace = (milliseconds) => writeFileSync(join(folder, "pace"), `${milliseconds}`);
  pace(0);
  writeFileSync(
    join(folder, "paced.mjs"),
    `import { readFileSync } from "node:fs";
     export default { async run({ rng }) {
       await new Promise((resolve) => setTimeout(resolve, Number(readFileSync("pace", "utf8"))));
       return { logZ: rng.normal() };
     } };`,
  );
  const experiment = {
    repetitions: 150,
    sweep: { draws: [50, 80] },
    target: "gaussian",
    sampler: { draws: "$draws" },
    estimators: ["bridge", { module: "./paced.mjs" }],
  };
  writeFileSync(join(folder, "mine.yaml"), JSON.stringify(experiment));
  return { folder, pace };
}

async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** A server on loopback that keeps nothing on disk, so a restart loses every job. */
async function startRedis(port, folder) {
  const server = execa(
    "redis-server",
    ["--port", `${port}`, "--bind", "127.0.0.1", "--save", "", "--requirepass", PASSWORD],
    { cwd: folder, reject: false },
  );
  onTestFinished(() => void server.kill("SIGKILL"));
  await new Promise((resolve) => server.stdout.on("data", (text) => /Ready to accept/.test(text) && resolve()));
  return { stop: () => server.kill("SIGKILL") && server };
}

describe.skipIf(!hasRedis && !process.env.CI)("a queue", () => {
  test("gives the bytes of a local run, though a worker, the coordinator and Redis are each killed", async () => {
    const [{ folder, pace }, port] = [prepared(), await freePort()];
    expect(cli(folder, "run", "mine.yaml", "--out", "local").exitCode).toBe(0);
    pace(400);
    const queue = ["mine.yaml", "--queue", `redis://:${PASSWORD}@127.0.0.1:${port}`, "--workers", "1"];
    const redis = await startRedis(port, folder);
    const [doomed, survivor] = [1, 2].map(() => started(folder, "worker", ...queue));
    const first = started(folder, "run", ...queue);
    const progress = () => journalGrows(folder, "runs", "mine");

    await progress();
    const foreign = await started(folder, "worker", ...queue, "--seed", "2");
    expect(foreign).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining("fingerprint of mine here is not the coordinator's"),
    });
    doomed.kill("SIGKILL");
    const late = started(folder, "worker", ...queue);
    await progress();
    first.kill("SIGKILL");
    await first;
    const second = started(folder, "run", ...queue);
    await progress();
    await redis.stop();
    await startRedis(port, folder);
    await progress();
    pace(0);

    const ended = await Promise.all([second, survivor, late]);
    expect(ended.map(({ exitCode }) => exitCode)).toEqual([0, 0, 0]);
    expect(ended[0].stderr).toMatch(/Resuming[\s\S]*Lost the queue/);
    expect(estimatesIn(folder, "runs", "mine")).toBe(estimatesIn(folder, "local"));
    const stored = readdirSync(join(folder, "runs", "mine")).map((name) =>
      readFileSync(join(folder, "runs", "mine", name), "utf8"),
    );
    expect([...stored, ...[...ended, foreign].flatMap(({ stdout, stderr }) => [stdout, stderr])].join()).not.toContain(
      PASSWORD,
    );
  });

  test("that refuses the password, is absent or is no URL is bad input, and the password is not shown", async () => {
    const [{ folder }, port] = [prepared(), await freePort()];
    await startRedis(port, folder);
    for (const url of [
      `redis://:wrong-horse@127.0.0.1:${port}`,
      `redis://:wrong-horse@127.0.0.1:${await freePort()}`,
      "wrong-horse@127.0.0.1",
    ]) {
      const { exitCode, stderr } = await started(folder, "run", "mine.yaml", "--queue", url);
      expect([exitCode, stderr]).toEqual([2, expect.stringMatching(/^error: The queue/)]);
      expect(stderr).not.toContain("horse");
    }
  });
});
