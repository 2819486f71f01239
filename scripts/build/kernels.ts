import { execaSync } from "execa";

export const KERNELS = "dist/kernels.wasm";

/**
 * Relaxed SIMD stays off: its results differ between processors. The compiler runs as a command, because importing it
 * would put AssemblyScript's global types in place of Node's.
 */
export function buildKernels(): void {
  const options = [
    ["--outFile", KERNELS],
    ["--enable", "simd"],
    ["--runtime", "stub"],
    ["--optimizeLevel", "3"],
    ["--shrinkLevel", "0"],
    // This warns of passing SIMD values to JavaScript, but ours pass only between assembly files.
    ["--disableWarning", "112"],
  ];
  execaSync("asc", ["numerics/kernels/assembly/index.ts", ...options.flat()], { preferLocal: true, stdio: "inherit" });
}
