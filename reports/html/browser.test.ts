import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Browser } from "playwright-core";
import { afterAll, beforeEach, expect, onTestFinished, test } from "vitest";
import { HOSTILE, reportOf, scenarios } from "../scenarios.fixture.ts";
import { browserPath, findBadLabels, launchBrowser, NO_BROWSER } from "./browser.fixture.ts";

const folder = mkdtempSync(join(tmpdir(), "report-"));
let browser: Browser;

beforeEach(async ({ skip }) => {
  skip(!browserPath && !process.env.CI, NO_BROWSER);
  browser ??= await launchBrowser();
});

afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

/** `trouble` gathers console messages, errors, dialogs and every request but that for the file itself. */
async function open(name, options = {}) {
  const file = join(folder, `${name}.html`);
  writeFileSync(file, await reportOf(scenarios[name]()));
  const { href } = pathToFileURL(file);
  const page = await browser.newPage({ offline: true, ...options });
  onTestFinished(() => page.close());
  const trouble = [];
  page.on("console", (message) => trouble.push(message.text()));
  page.on("pageerror", (error) => trouble.push(error.message));
  page.on("dialog", (dialog) => dialog.dismiss(trouble.push(dialog.message())));
  page.on("request", (request) => request.url() === href || trouble.push(request.url()));
  await page.goto(href);
  return { page, trouble };
}

const figure = (page, title) => page.locator("figure", { has: page.getByText(title, { exact: true }) });

async function download(page, title, button) {
  const pending = page.waitForEvent("download");
  await figure(page, title).getByRole("button", { name: button, exact: true }).click();
  const saved = await pending;
  return { name: saved.suggestedFilename(), text: readFileSync(await saved.path(), "utf8") };
}

test("a report opens offline, sorts its tables, and saves them and its plots", async () => {
  const { page, trouble } = await open("starter");
  const title = "Bias and variance of logZ";
  const estimators = () => figure(page, title).locator("tbody td:nth-child(2)").allTextContents();
  expect(await estimators()).toHaveLength(12);
  const sort = () => figure(page, title).getByRole("button", { name: "Bias" }).click();
  await sort();
  expect((await estimators()).slice(0, 3)).toEqual(["laplace", "laplace", "THAMES unsplit"]);
  await sort();
  expect((await estimators())[0]).toBe("harmonic-mean");

  const csv = await download(page, title, "CSV");
  expect(csv.name).toBe("bias-and-variance-of-logz.csv");
  expect(csv.text).toContain("draws,Estimator,Bias,Bias MCSE,");
  expect((await download(page, title, "Markdown")).text).toContain("| 1000 | laplace | -0.21 | 0 | 0 | 0.21 |");
  expect((await download(page, title, "LaTeX")).text).toContain("$1000$ & laplace & $-0.21$ &");
  const svg = await download(page, "RMSE of logZ against draws", "SVG");
  expect(svg.text).toMatch(/^<svg xmlns=.*<title>laplace\ndraws = 1000\nRMSE 0.21<\/title>/s);
  expect(trouble).toEqual([]);
});

test("a report reads without JavaScript", async () => {
  const { page } = await open("starter", { javaScriptEnabled: false });
  expect(await figure(page, "Variance reduction for logZ").locator("table").isVisible()).toBe(true);
  expect(await figure(page, "Distribution of the error in logZ").locator("svg").isVisible()).toBe(true);
  expect(await page.locator("[data-save]:visible").count()).toBe(0);
});

test("hostile titles and labels stay text", async () => {
  const { page, trouble } = await open("hostile");
  expect(await page.title()).toBe(HOSTILE[0]);
  expect(await page.locator("h1").textContent()).toBe(HOSTILE[0]);
  expect(await page.locator("script, img").count()).toBe(1);
  const labels = await page.locator(".plot svg").first().locator("text").allTextContents();
  expect(labels).toEqual(expect.arrayContaining(HOSTILE.slice(1, 4)));
  expect(await page.evaluate(findBadLabels)).toEqual([]);
  expect(trouble).toEqual([]);
});

test("the page's policy stops a script that is not its own", async () => {
  const { page, trouble } = await open("allFailed");
  await page.evaluate(() => {
    document.body.append(Object.assign(document.createElement("script"), { text: "document.title = 'ran'" }));
  });
  expect(await page.title()).toBe("A synthetic run");
  await expect.poll(() => trouble.join()).toContain("Content Security Policy");
});

test.each(["paper", "troubled", "manyEstimators", "ranked"])(
  "no labels collide in %s, in a wider font either, and a narrow window does not scroll sideways",
  async (name) => {
    const { page } = await open(name);
    await page.locator("details").evaluateAll((folds) => folds.map((fold) => fold.toggleAttribute("open", true)));
    expect(await page.evaluate(findBadLabels)).toEqual([]);
    await page.addStyleTag({ content: "svg text { font-family: 'DejaVu Sans', Verdana }" });
    expect(await page.evaluate(findBadLabels)).toEqual([]);
    await page.setViewportSize({ width: 380, height: 700 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(380);
  },
);

test("a narrow window shows a plot's first panel whole with its legend, and says what must be scrolled", async () => {
  const { page } = await open("paper", { viewport: { width: 390, height: 800 } });
  const rightEdge = (locator) => locator.first().evaluate((element) => element.getBoundingClientRect().right);
  for (const title of ["Distribution of the error in logZ", "Rates"]) {
    const edge = await rightEdge(figure(page, title).locator(".role-scope.cell > g > .background"));
    expect(edge).toBeGreaterThan(340);
    expect(edge).toBeLessThan(380);
  }
  for (const legend of await figure(page, "Rates").locator(".role-legend").all())
    expect(await rightEdge(legend)).toBeLessThan(380);

  const hint = (title) =>
    figure(page, title)
      .locator("figcaption")
      .evaluate((caption) => getComputedStyle(caption, "::after").content);
  await expect.poll(() => hint("Rates")).toContain("Scroll");
  expect(await hint("Table 2")).toContain("Scroll");
  expect(await hint("Means")).toBe("none");
});

test("a narrow window has room for a figure beside a long label", async () => {
  const { page } = await open("troubled", { viewport: { width: 390, height: 800 } });
  const margin = await figure(page, "Bias and variance of logZ").locator("td.margin").first().boundingBox();
  expect(margin.x + margin.width).toBeLessThan(380);
});

test("a table too wide for its errors beside its figures has them below, fits, and still sorts", async () => {
  const { page } = await open("wideTable");
  const box = figure(page, "Wide").locator(".scroll");
  expect(await box.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
  await box.getByRole("button", { name: "m12" }).click();
  expect(await box.locator("tbody td:first-child").allTextContents()).toEqual(["10000", "1000"]);
});
