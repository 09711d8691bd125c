import { writeSync } from "node:fs";

// A stand-in for a worker, which does to each request what its job says.
let job;
const die = (words) => {
  if (words) writeSync(4, JSON.stringify(words));
  process.kill(process.pid, "SIGKILL");
};
process.on("message", (text) => {
  const request = JSON.parse(text);
  job ??= request.job;
  if (request.job) {
    if (job.load) return job.load.refusal ? process.send(JSON.stringify(job.load)) : die(job.load);
    return process.send(JSON.stringify({ summary: { pid: job.varies && process.pid } }));
  }
  if (job.stderr) writeSync(2, job.stderr);
  if (job.dies) return die();
  if (job.stalls && request.stall?.call !== job.curedFrom) return die({ stall: { call: 5, cause: "time" } });
  process.send(JSON.stringify({ outcome: { results: [{ limitedFrom: request.stall?.call }] } }));
});
