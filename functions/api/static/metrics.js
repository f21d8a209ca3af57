// What each metric set tests.

import { el, field, form, show } from "./dom.js";
import { get, metricSetSelect } from "./service.js";

export async function metricsView({ root }, id) {
  const chooser = await metricSetSelect(id);
  const set = await get(`metric-sets/${chooser.value}`);
  show(root, el("h1", {}, set.name), el("p", {}, set.description),
    form("Show", () => (location.hash = `#/metrics/${chooser.value}`), field("Metric set", chooser), { class: "row" }),
    set.warnings.map((warning) => el("p", { class: "note" }, warning)),
    set.metrics.map((metric) => el("details", {},
      el("summary", {}, el("span", { class: "end" }, points(metric.total)), el("b", {}, metric.name), " ", el("span", { class: "soft" }, metric.id)),
      el("div", { class: "body" },
        metric.tests.map((test) => el("p", {}, el("b", {}, test.name), " ", el("span", { class: "soft" }, `${test.id}, ${points(test.total)}`), el("br"), test.description)),
        metric.core_trust_seal.length > 0 && el("p", { class: "soft" }, `CoreTrustSeal ${metric.core_trust_seal.join(", ")}`)))));
}

function points(count) {
  return `${count} point${count === 1 ? "" : "s"}`;
}
