/** Every distinction is one of shape, weight or wording. Colour only repeats it. */
export const STYLE = `
:root { color-scheme: light dark; --paper: #fff; --ink: #17191c; --faint: #5d646d; --rule: #d3d7dc; --band: #f3dc9b; --accent: #0a5bc4; --alarm: #b3261e; }
@media (prefers-color-scheme: dark) {
  :root { --paper: #16181c; --ink: #eceef1; --faint: #a3abb5; --rule: #3b4048; --band: #66541c; --accent: #84b8ff; --alarm: #ff9a90; }
}
body { background: var(--paper); color: var(--ink); font: 16px/1.5 system-ui, sans-serif; margin: 0 auto; max-width: 74rem; padding: 1rem 1.25rem 3rem; overflow-wrap: break-word; }
h1 { font-size: 1.5rem; } h2 { border-bottom: 1px solid var(--rule); margin-top: 2.5rem; } h3 { font-size: 1.05rem; margin: 2rem 0 .5rem; } h4 { margin: 0; }
a { color: var(--accent); }
pre, .canvas, .wide { overflow-x: auto; } pre { font-size: .85rem; }
table { border-collapse: collapse; font-size: .9rem; width: 100%; }
th, td { border-bottom: 1px solid var(--rule); padding: .4rem .6rem; text-align: left; vertical-align: top; }
tbody th { font-weight: 600; min-width: 11rem; } td.verdict { white-space: nowrap; }
small { color: var(--faint); display: block; font-size: .8rem; font-weight: 400; }
.surprise, .surprise a, .failure strong, .failing output { color: var(--alarm); font-weight: 700; }
.stepper { border: 1px solid var(--rule); border-radius: 6px; padding: .75rem; }
.controls { align-items: center; display: flex; flex-wrap: wrap; gap: .5rem; }
button { font: inherit; padding: .15rem .6rem; } button[aria-disabled="true"] { opacity: .45; }
.panels { display: flex; flex-wrap: wrap; gap: 1rem 2.5rem; margin-top: .75rem; }
figure { margin: 0; max-width: 100%; } .panels figure { flex: 1 1 auto; }
.canvas svg { height: auto; max-width: max(100%, 60rem); }
figcaption { contain: inline-size; min-height: 3em; min-width: 16rem; }
.legend { color: var(--faint); display: flex; flex-wrap: wrap; font-size: .85rem; gap: .2rem 1.2rem; list-style: none; margin: .25rem 0 0; padding: 0; }
.legend li { align-items: center; display: flex; gap: .4rem; } .legend b { color: var(--ink); }
svg text { fill: var(--ink); } svg rect { fill: var(--paper); } .vertex rect { stroke: var(--ink); }
.line { stroke: var(--ink); stroke-width: 1.2; }
.line.accepted { stroke-width: 6; } .line.planned { stroke-dasharray: 10 5; stroke-width: 4; }
.line.rejected { stroke: var(--faint); stroke-dasharray: .1 6; stroke-linecap: round; stroke-width: 2.5; }
.line.arriving { stroke: var(--accent); } .label.arriving rect { stroke: var(--accent); stroke-width: 2; }
.label.evicted rect { stroke: var(--ink); stroke-dasharray: 3 2; }
.dots .line { stroke-width: .5; } .dots .line.accepted { stroke-width: 2.5; } .dots .line.planned { stroke-dasharray: 4 2; stroke-width: 1.5; }
.dots .line.rejected { stroke-dasharray: .1 3; stroke-width: 1; } .dots .band.cycle { stroke-width: 9; }
.optimum label { white-space: nowrap; } .controls input { flex: 0 1 22rem; }
section:has(.optimum :checked) .canvas .line { opacity: .12; }
section:has(.optimum :checked) .canvas .line[data-optimal] { opacity: 1; stroke: var(--accent); stroke-dasharray: none; stroke-width: 3.5; }
.band { stroke: none; } .band.cycle { stroke: var(--band); stroke-width: 18; }
.badge { display: none; font-size: 11px; font-weight: 700; } .arriving .badge, .evicted .badge { display: inline; }
.badge circle { fill: var(--ink); } .arriving .badge circle { fill: var(--accent); } .badge text { fill: var(--paper); }
.failing .arriving .badge circle { fill: var(--alarm); } .failing .line.arriving, .failing .label.arriving rect { stroke: var(--alarm); }
.panels .print { flex: 1 1 22rem; } .print svg { --paper: #fff; --ink: #000; height: auto; width: 100%; } .print figcaption { font-size: .85rem; }
.plot { height: auto; max-width: 100%; } .grid { stroke: var(--rule); } .bound { fill: none; stroke: var(--ink); stroke-width: 1.3; }
.mark { fill: none; stroke: var(--ink); } .mark.odd { stroke: var(--accent); } .mark.featured { fill: var(--alarm); stroke: var(--paper); }
`;
