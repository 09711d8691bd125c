/** Runs in the browser. It steps each `.stepper` through the frames that `case-section.ts` stores in its figures. */
export const SCRIPT = `
function showFrame(figure, frames, position, failing) {
  const tree = new Set();
  const decisions = new Map();
  for (const { edge, accepted, enters, leaves } of frames.slice(0, position + 1)) {
    for (const each of leaves) tree.delete(each);
    for (const each of enters) tree.add(each);
    decisions.set(edge, accepted ? "accepted" : "rejected");
  }
  const { caption, edge: arriving, cycle, evicted } = frames[position] ?? { caption: "This run has ended." };
  for (const element of figure.querySelectorAll("[data-edge]")) {
    const edge = Number(element.dataset.edge);
    const classes = [element.classList[0], decisions.get(edge) ?? (tree.has(edge) ? "planned" : "unseen")];
    if (cycle && (edge === arriving || cycle.includes(edge))) classes.push("cycle");
    if (edge === arriving) classes.push("arriving");
    else if (edge === evicted) classes.push("evicted");
    element.setAttribute("class", classes.join(" "));
    const badge = element.querySelector(".badge text");
    if (badge) badge.textContent = edge === arriving ? (failing ? "!" : "▶") : "✕";
  }
  figure.querySelector("figcaption").textContent = caption;
}

function activate(stepper) {
  const runs = [...stepper.querySelectorAll("[data-run]")].map((figure) => [figure, JSON.parse(figure.dataset.run)]);
  const last = Math.max(...runs.map(([, frames]) => frames.length - 1));
  const { kind } = stepper.dataset;
  const decisive = Number(stepper.dataset.step);
  const note = { failure: ": the claim fails here", fault: ": the fault comes next", difference: ": the first difference" }[kind];
  const slider = stepper.querySelector("input");
  let position = decisive;
  function move(how) {
    const targets = { first: 0, back: Math.max(0, position - 1), next: Math.min(last, position + 1), last, slide: Number(slider?.value) };
    position = targets[how] ?? position;
    const failing = position === decisive && (kind === "failure" || kind === "difference");
    for (const [figure, frames] of runs) showFrame(figure, frames, position, failing);
    stepper.classList.toggle("failing", failing);
    stepper.querySelector("output").textContent = "Step " + position + " of " + last + ((position === decisive && note) || "");
    if (slider) slider.value = position;
    for (const button of stepper.querySelectorAll("button")) {
      button.setAttribute("aria-disabled", ["first", "back"].includes(button.dataset.move) ? position === 0 : position === last);
    }
  }
  for (const button of stepper.querySelectorAll("button")) button.addEventListener("click", () => move(button.dataset.move));
  slider?.addEventListener("input", () => move("slide"));
  move();
  return move;
}

const steppers = new Map([...document.querySelectorAll(".stepper")].map((stepper) => [stepper, activate(stepper)]));

function visibleHeight(element) {
  const { top, bottom } = element.getBoundingClientRect();
  return Math.min(bottom, innerHeight) - Math.max(top, 0);
}

// The keys go to the stepper in focus, unless it has been scrolled away, and else to the one most in view.
document.addEventListener("keydown", (event) => {
  const how = { ArrowLeft: "back", ArrowRight: "next" }[event.key];
  const focused = document.activeElement.closest(".stepper");
  const [mostVisible] = [...steppers.keys()].sort((a, b) => visibleHeight(b) - visibleHeight(a));
  const stepper = focused && visibleHeight(focused) > 0 ? focused : mostVisible;
  if (!how || !stepper || event.altKey || event.metaKey || event.ctrlKey) return;
  event.preventDefault();
  steppers.get(stepper)(how);
});
`;
