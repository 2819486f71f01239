import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { packagePath } from "../../runner/installation.ts";

const pages = readdirSync(packagePath("docs"), { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".md"))
  .map((name) => packagePath("docs", name));

const proseOf = (page) => readFileSync(page, "utf8").replace(/^```.*?^```/gms, "");

function anchorsOf(page) {
  const headings = Array.from(proseOf(page).matchAll(/^#+ (.*)$/gm), ([, heading]) => heading);
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

const links = [packagePath("README.md"), ...pages].flatMap((page) =>
  Array.from(proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g), ([, path, anchor]) => ({
    page,
    target: path ? join(dirname(page), path) : page,
    anchor,
  })),
);

test("every link of the manual leads to a file, and to a heading if it names one", () => {
  expect(
    links.filter(({ target, anchor }) => !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor))),
  ).toEqual([]);
});

test("every page of the manual is linked from another", () => {
  expect(pages.filter((page) => !links.some((link) => link.target === page && link.page !== page))).toEqual([]);
});
