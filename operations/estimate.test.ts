import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { execaSync } from "execa";
import { describe, expect, test } from "vitest";
import { Random } from "../numerics/random/random.ts";
import { SEED, scratchFolder } from "../runner/experiments.fixture.ts";
import { CLI } from "../scripts/cli.fixture.ts";
import { estimate } from "./estimate.ts";

/** log B(3, 9): two successes in ten trials. */
const COIN = -Math.log(495);
const MODEL = "examples/modules/coin.mjs";
const LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

function written(name, text) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, text);
  return path;
}

function table(header, count, rowAt) {
  const rng = new Random(`${SEED} ${header}`);
  return written(
    "draws.csv",
    [header, ...Array.from({ length: count }, (_, index) => rowAt(rng, index).join()), ""].join("\n"),
  );
}

const beta = (rng) => 1 / (1 + rng.gamma(9) / rng.gamma(3));
/** As Stan writes it, with the Jacobian of the logit. */
const coinFromStan = (constant = 0) =>
  table("lp__,theta", 1000, (rng) =>
    [beta(rng)].flatMap((theta) => [3 * Math.log(theta) + 9 * Math.log1p(-theta) + constant, theta]),
  );
const normalRow = (rng) => [[rng.normal(), rng.normal()]].flatMap(([x, y]) => [x, y, -(x * x + y * y) / 2]);

function expectNear({ logZ, stdError }, truth) {
  expect(Math.abs(logZ - truth)).toBeLessThan(4.5 * stdError);
  expect(stdError).toBeLessThan(0.1);
}

describe("Stan's lp__", () => {
  test("gives the evidence once the bounds are declared, and always says that constants may be missing", async () => {
    const { estimates, warnings } = await estimate([coinFromStan()], { bounds: ["theta=0:1"] });
    expect(estimates[0].estimator).toBe("gelfand-dey");
    expect(estimates.map(({ estimator }) => estimator)).toEqual(
      expect.arrayContaining(["laplace-volume", "laplace-bartlett", "candidate-ball"]),
    );
    for (const each of estimates.filter(({ caution }) => !caution)) expectNear(each, COIN);
    expect(warnings).toContainEqual(expect.stringContaining("~ statements"));
  });

  test("without them integrates the Jacobian too, and warns", async () => {
    const { estimates, warnings } = await estimate([coinFromStan()]);
    expectNear(estimates[0], -Math.log(2860));
    expect(warnings.join()).toContain("--bounds theta=0:1");
  });

  test("takes an offset, or its constants from a model", async () => {
    expectNear((await estimate([coinFromStan(5)], { bounds: ["theta=0:1"], offset: -5 })).estimates[0], COIN);
    const { estimates, warnings } = await estimate([coinFromStan(5)], { model: MODEL });
    expect(estimates[0].estimator).toBe("self-normalised-is");
    expectNear(estimates[0], COIN);
    expect(warnings.join()).toContain("by the constant 5.000");
  });

  const samples = join(process.env.EVIDENCE_BENCH_DATA ?? "", "draws");

  test
    .skipIf(!existsSync(join(samples, "stan-bernoulli.csv")))
    .each(["stan-bernoulli.csv", "stan-bernoulli-warmup.csv"])("in %s", async (name) => {
    const { draws, estimates } = await estimate([join(samples, name)], { bounds: ["theta=0:1"] });
    expect(draws).toBe(1000);
    expect(Math.abs(estimates[0].logZ - COIN)).toBeLessThan(0.1);
  });
});

test("a simplex rounded to six figures has the Dirichlet's constant", async () => {
  const path = table("p[1],p[2],p[3],log_density", 3000, (rng) => {
    const gammas = [2, 3, 4].map((shape) => rng.gamma(shape));
    const shares = gammas.map((gamma) => gamma / (gammas[0] + gammas[1] + gammas[2]));
    return [...shares, Math.log(shares[0] * shares[1] ** 2 * shares[2] ** 3)].map((value) => value.toPrecision(6));
  });
  const { dimension, estimates } = await estimate([path], { simplex: ["p"] });
  expect(dimension).toBe(2);
  expectNear(estimates[0], Math.log(12 / 40320));
});

describe("a model", () => {
  test("supplies the density that a file lacks", async () => {
    expectNear((await estimate([table("theta", 1000, (rng) => [beta(rng)])], { model: MODEL })).estimates[0], COIN);
  });

  test.each([
    ["of another density", "{ dimension: 2, logDensity: ([x, y]) => -x * x - y * y }", /more than a constant/],
    ["of another dimension", "{ dimension: 1, logDensity: () => 0 }", /dimension 1, but the draws have 2/],
    ["that is NaN at a draw", "{ dimension: 2, logDensity: ([x]) => Math.log(x) }", /NaN/],
  ])("%s is refused", async (_, source, message) => {
    const model = written("model.mjs", `export default ${source};`);
    await expect(estimate([table("x,y,log_density", 500, normalRow)], { model })).rejects.toThrow(
      expect.objectContaining({ name: "InputError", message: expect.stringMatching(message) }),
    );
  });
});

describe("flags", () => {
  test("nothing in sound draws", async () => {
    expect((await estimate([table("x,y,log_density", 2000, normalRow)])).warnings).toEqual([]);
  });

  test.each([
    ["in the fitted half", 10, [1e6, 0, -5e11]],
    ["in the averaged half", 1500, [1e6, 0, -5e11]],
    ["of density alone", 1500, [0.1, 0.1, -900]],
  ])("one far outlier %s, and is still right", async (_, at, outlier) => {
    const { estimates, warnings } = await estimate([
      table("x,y,log_density", 2000, (rng, index) => (index === at ? outlier : normalRow(rng))),
    ]);
    expectNear(estimates[0], 2 * LOG_ROOT_TWO_PI);
    expect(warnings.join()).toContain(`first draw ${at + 1}`);
  });

  test("chains that disagree", async () => {
    const path = table("chain,x,y,log_density", 2000, (rng, index) => {
      const [x, ...rest] = normalRow(rng);
      return index < 1000 ? [1, x, ...rest] : [2, x + 3, ...rest];
    });
    expect((await estimate([path])).warnings.join()).toMatch(/The chains disagree: R-hat is \d\.\d+ for x/);
  });

  test("the heavy-tailed weights of Neal's funnel", async () => {
    const path = table("v,a,b,c,d,log_density", 20_000, (rng) => {
      const [v, ...z] = Array.from(rng.normals(new Float64Array(5)));
      const scale = Math.exp(1.5 * v);
      return [
        v,
        ...z.map((each) => scale * each),
        -(v * v + z.reduce((total, each) => total + each * each, 0)) / 2 - 6 * v,
      ];
    });
    expect((await estimate([path])).warnings.join()).toContain("heavy-tailed");
  });
});

test("two models give a Bayes factor with its error", async () => {
  const [narrow, wide] = [1, 3].map((scale) =>
    table(`x${scale},log_density`, 2000, (rng) => [rng.normal()].flatMap((z) => [scale * z, (-z * z) / 2])),
  );
  const { bayesFactor, estimates } = await estimate([wide], { versus: [narrow] });
  expectNear({ logZ: bayesFactor.logBayesFactor, stdError: bayesFactor.stdError }, Math.log(3));
  expect(bayesFactor.stdError).toBeGreaterThan(estimates[0].stdError);
  expect(bayesFactor.probability).toBeCloseTo(0.75, 1);
});

test("a report never replaces a file that is not a page", async () => {
  const path = coinFromStan();
  await expect(estimate([path], { html: path })).rejects.toThrow(/will not overwrite/);
});

test("the manual's commands work", () => {
  const cwd = scratchFolder();
  cpSync("examples", join(cwd, "examples"), { recursive: true });
  const outputs = Array.from(
    readFileSync("docs/draws.md", "utf8").matchAll(/^npx evidence-bench (.*?)(?: > (\S+))?$/gm),
    ([, words, file]) => {
      const { stdout } = execaSync(process.execPath, [CLI, ...words.split(" ")], { cwd });
      if (file) writeFileSync(join(cwd, file), stdout);
      return stdout;
    },
  );
  expect(outputs).toEqual([
    expect.stringMatching(/^log Z = -6\.[12]\d+ ± 0\.0\d+ \(gelfand-dey\)/),
    expect.stringMatching(/^log Z = -6\.(20|19)\d* ± 0\.00\d+ \(self-normalised-is\)/),
    expect.stringContaining('"draws": 1000'),
    expect.stringContaining("log Bayes factor = -2.00"),
  ]);
  expect([outputs[0].includes("laplace"), outputs[2].includes("laplace")]).toEqual([false, true]);
  expect(readFileSync(join(cwd, "evidence.html"), "utf8").match(/<svg /g)).toHaveLength(2);
});
