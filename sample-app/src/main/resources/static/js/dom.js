export const byId = (id) => document.getElementById(id);

export const number = new Intl.NumberFormat("en").format;

/** Makes an element. Strings among its children are text, never markup. */
export function element(name, className, ...children) {
  const node = document.createElement(name);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

/** Shows what went wrong, or with no message, that nothing is wrong any longer. */
export function report(message = "") {
  const problem = byId("problem");
  if (problem.textContent !== message) problem.textContent = message;
  problem.hidden = !message;
}
