import { ftp, gftp, inRandomOrder, opt, readInstance, runAlgorithm, withNoise } from "wmst";

const { instance } = await readInstance(new URL("../grid.gr", import.meta.url), { noise: 0 });
for (const noise of [0.1, 0.5, 1]) {
  const trial = inRandomOrder(withNoise(instance, { noise, seed: 1 }), { seed: 1 });
  const [follow, greedy] = [ftp, gftp].map((algorithm) => runAlgorithm(algorithm, trial).cost);
  console.log(`σ = ${noise}: OPT ${opt(trial)}, FtP ${follow}, GFtP ${greedy}`);
}
