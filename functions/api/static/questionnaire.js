// The self-assessment: closed questions, each shown when its condition holds.

import { button, choice, el, field, form, show } from "./dom.js";
import { download, get, report } from "./service.js";

const PRINCIPLES = { F: "Findable", A: "Accessible", I: "Interoperable", R: "Reusable" };

export async function questionnaireView({ root, query }) {
  const assessment = query.get("from");
  const { questionnaire, answers: suggested } = await get("self-assessment", { assessment });
  const prefilled = suggested.prefill?.answers ?? {};
  const own = {};
  const sets = new Map(questionnaire.questions.map((question) => [question, fieldset(question)]));
  const dataset = el("input", { type: "text", maxlength: 500, value: suggested.dataset });

  function fieldset(question) {
    const mark = el("p", { class: "soft", hidden: !prefilled[question.id] }, "Pre-filled from the automated assessment.");
    const inputs = question.choices.map((option) => el("input", {
      type: question.multiple ? "checkbox" : "radio", name: question.id, value: option.id, checked: prefilled[question.id]?.includes(option.id),
    }));
    const alone = (input) => question.choices.some((option) => option.id === input.value && (option.exclusive || !option.applicable));
    const set = el("fieldset", {}, el("legend", {}, question.text), el("p", { class: "soft" }, question.help),
      inputs.map((input, index) => choice(question.choices[index].label, input)), mark);
    set.addEventListener("change", ({ target }) => {
      for (const other of inputs) if (other !== target && target.checked && (alone(target) || alone(other))) other.checked = false;
      own[question.id] = inputs.filter((input) => input.checked).map((input) => input.value);
      mark.hidden = true;
      applyConditions();
    });
    return set;
  }

  function applyConditions() {
    const chosen = {};
    for (const [{ id, when }, set] of sets) {
      set.hidden = Boolean(when) && !when.choices.some((wanted) => chosen[when.question]?.includes(wanted));
      if (!set.hidden) chosen[id] = own[id] ?? prefilled[id];
    }
  }

  async function showResult() {
    const options = (format) => ({ method: "POST", query: { format }, json: { dataset: dataset.value, answers: own, assessment } });
    const display = (...content) => { show(root, content); scrollTo(0, 0); root.closest("main").focus({ preventScroll: true }); };
    display(await report("self-assessment", options("html")), el("div", { class: "row" },
      button("Print", () => print()),
      ["html", "json"].map((format) => button(format.toUpperCase(), () => download(`self-assessment.${format}`, "self-assessment", options(format)))),
      button("Change answers", () => display(questions))));
  }

  const grouped = [...sets].map(([question, set], index, all) =>
    [question.principle !== all[index - 1]?.[0].principle && el("h2", {}, PRINCIPLES[question.principle]), set]);
  const questions = el("div", {}, el("h1", {}, questionnaire.title), el("p", {}, questionnaire.introduction),
    el("p", { class: "note" }, "The result is self-declared. Your answers are not stored."),
    form("See the result", showResult, [field("Name of the dataset", dataset), grouped]));
  applyConditions();
  show(root, questions);
}
