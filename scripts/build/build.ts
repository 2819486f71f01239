import { rmSync, writeFileSync } from "node:fs";
import { execaSync } from "execa";
import { buildIdOf } from "./build-id.ts";
import { bundle } from "./bundle.ts";
import { buildKernels, KERNELS } from "./kernels.ts";
import { noticesOf } from "./notices.ts";

rmSync("dist", { recursive: true, force: true });
execaSync("tsc", ["--emitDeclarationOnly"], { preferLocal: true, stdio: "inherit" });
buildKernels();
const sources = await bundle();
writeFileSync("dist/build.json", JSON.stringify({ id: buildIdOf(sources, KERNELS) }));
writeFileSync("dist/NOTICES.txt", noticesOf(sources));
execaSync(process.execPath, ["dist/scripts/build/write-schema.js"], { stdio: "inherit" });
