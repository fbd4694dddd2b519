import { LuFactorization } from "../../src/numerics/lu.ts";
import { Matrix } from "../../src/numerics/matrix.ts";
import { seededRandom } from "../../src/numerics/random.ts";
import { PlainLu } from "../numerics/plain-lu.ts";
import { bestTimes } from "./timing.ts";

const SIZES = [32, 64, 128, 256, 512, 1024];

function printRow(cells: readonly string[]): void {
  console.log(cells.map((cell) => cell.padStart(11)).join(""));
}

/** The kernel's time includes copying the matrix in and the factors out. */
export function benchLu(): void {
  const random = seededRandom(1);
  console.log("Dense LU with partial pivoting");
  printRow(["n", "plain ms", "kernel ms", "GFLOP/s", "ratio"]);
  for (const size of SIZES) {
    const matrix = Matrix.build(size, size, () => random() - 0.5);
    const tasks = [new PlainLu(size), new LuFactorization(size)].map((lu) => () => {
      if (!lu.factor(matrix)) throw new Error(`The benchmark matrix of size ${size} is singular`);
    });
    const [plain, kernel] = bestTimes(tasks, size <= 256 ? 60 : 6);
    const gigaflops = ((2 / 3) * size ** 3) / kernel / 1e6;
    printRow([
      String(size),
      plain.toFixed(4),
      kernel.toFixed(4),
      gigaflops.toFixed(1),
      (plain / kernel).toFixed(1),
    ]);
  }
}
