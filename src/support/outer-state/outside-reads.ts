/** What code may rest on that no engine varies or waits for, each with the sign of it in the code's text. */
const SIGNS: Record<string, RegExp> = {
  "no answer rests on the clock":
    /\b(Date|performance)\.now\b|= *(Date|performance)\s*[;,\n]|\bnew Date\b(?!\(\s*[^)\s])|\.(hrtime|uptime|cpuUsage)\b/,
  "no answer rests on the process or the machine":
    /\bprocess\.p?pid\b|\bp?pid\b.*\}.*\bprocess\b|\b(threadId|memoryUsage|resourceUsage|freemem|loadavg)\b/,
  "a timer that Node does not wait for throws no error and changes no answer": /\.unref\b|\bref: *false\b/,
};

/** What a verdict on this code must assume. */
export function assumptionsIn(code: string): string[] {
  return Object.entries(SIGNS).flatMap(([assumption, sign]) => (sign.test(code) ? assumption : []));
}
