import { gftpWith } from "../parts.ts";

/** GFtP as a closure that keeps the sorted edges, so that runs merge only if the predictions are ranked alike. */
export default { name: "kruskal-rank", ...gftpWith({}) };
