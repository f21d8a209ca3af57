// Chooses the view by the address's fragment.

import { assessmentView, comparisonView } from "./assessment.js";
import { batchComparisonView, batchView } from "./batch.js";
import { batchesView } from "./batches.js";
import { complain, el, form, show } from "./dom.js";
import { metricsView } from "./metrics.js";
import { questionnaireView } from "./questionnaire.js";
import { tokenField } from "./service.js";
import { startView } from "./start.js";

const VIEWS = [
  [/^\/?$/, startView],
  [/^\/assessments\/([\w-]+)$/, assessmentView],
  [/^\/compare\/([\w-]+)\/([\w-]+)$/, comparisonView],
  [/^\/batches$/, batchesView],
  [/^\/batches\/([\w-]+)$/, batchView],
  [/^\/batches\/([\w-]+)\/since\/([\w-]+)$/, batchComparisonView],
  [/^\/self-assessment$/, questionnaireView],
  [/^\/metrics(?:\/([\w.-]+))?$/, metricsView],
];

const main = document.querySelector("main");
let current;

async function route({ focus = true } = {}) {
  current?.abort();
  const { signal } = (current = new AbortController());
  const [path, query] = location.hash.slice(1).split(/\?(.*)/s);
  const [pattern, view] = VIEWS.find(([pattern]) => pattern.test(path)) ?? VIEWS[0];
  const root = el("div", {}, el("p", { role: "status" }, "Loading…"));
  const reload = () => signal.aborted || route(); // a view that was left must not redraw the next one
  complain("");
  show(main, root);
  if (focus) main.focus({ preventScroll: true });
  scrollTo(0, 0);
  markSection(path);
  try {
    await view({ root, signal, reload, query: new URLSearchParams(query) }, ...(pattern.exec(path) ?? []).slice(1));
    if (!signal.aborted) document.title = `${root.querySelector("h1")?.textContent ?? "FAIR assessment"} · fairgauge`;
  } catch (error) {
    if (signal.aborted) return;
    const mayNeedToken = error.status === 401 || error.status === 404;
    show(root, el("h1", {}, mayNeedToken ? "Enter the token" : "That did not work"), el("p", {}, error.message),
      form(mayNeedToken ? "Continue" : "Try again", reload, mayNeedToken && tokenField("The operator has it.")));
  }
}

function markSection(path) {
  const section = `#/${path.split("/")[1] ?? ""}`;
  for (const link of document.querySelectorAll("nav a")) {
    if (link.getAttribute("href") === section) link.setAttribute("aria-current", "page");
    else link.removeAttribute("aria-current");
  }
}

addEventListener("hashchange", () => route());
route({ focus: false });
