// Building elements. Text is always appended as text, never parsed.

export function el(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === true) element.setAttribute(name, "");
    else if (value !== false && value != null) element.setAttribute(name, value);
  }
  return show(element, children);
}

export function show(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter((child) => child || child === 0));
  return element;
}

export function complain(message) {
  document.getElementById("problem").textContent = message;
}

// Runs one action at a time, and shows its error.
function guarded(control, action) {
  return async (event) => {
    event.preventDefault();
    if (control.hasAttribute("aria-busy")) return;
    control.setAttribute("aria-busy", "true");
    complain("");
    try {
      await action();
    } catch (error) {
      complain(error.message);
    } finally {
      control.removeAttribute("aria-busy");
    }
  };
}

export function button(label, action) {
  const control = el("button", { type: "button" }, label);
  control.addEventListener("click", guarded(control, action));
  return control;
}

export function form(label, action, children, attributes = {}) {
  const submit = el("button", { class: attributes.class ? null : "primary" }, label);
  const element = el("form", attributes, children, submit);
  element.addEventListener("submit", guarded(submit, action));
  return element;
}

let fields = 0;

export function field(label, control, help) {
  control.id = `field-${++fields}`;
  if (help) control.setAttribute("aria-describedby", `${control.id}-help`);
  const explanation = help && el("div", { id: `${control.id}-help`, class: "soft" }, help);
  return el("div", { class: "field" }, el("label", { for: control.id }, label), control, explanation);
}

export function choice(label, control) {
  return el("label", { class: "choice" }, control, label);
}

export function select(options, chosen) {
  return el("select", {}, options.map(([value, text]) => el("option", { value, selected: value === chosen }, text)));
}

export function table(label, headings, rows) {
  const head = el("tr", {}, headings.map((heading) => el("th", { scope: "col" }, heading)));
  const body = rows.map((cells) => el("tr", {}, cells.map((cell) => el("td", { class: "tight" }, cell))));
  const region = { class: "scroll", role: "region", "aria-label": label, tabindex: 0 };
  return el("div", region, el("table", {}, el("thead", {}, head), el("tbody", {}, body)));
}

export function when(time) {
  return new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
}
