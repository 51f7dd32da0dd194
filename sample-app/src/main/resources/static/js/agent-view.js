import { byId, element, number, report } from "./dom.js";

const TYPING_PAUSE_MILLIS = 250;

const LINE_STYLES = [
  [/^#+ /, "heading"],
  [/^>/, "quote"],
];

const picker = byId("page");
const pasted = byId("pasted");
const frame = byId("preview").firstElementChild;
let pending;
let timer;

function choose() {
  const path = picker.value;
  pasted.hidden = path !== "";
  byId("preview").hidden = path === "";
  if (path) {
    // Replaced, so that the frame adds nothing to the browser's history.
    frame.contentWindow.location.replace(path);
  } else {
    byId("page-address").textContent = "pasted HTML";
    convertPasted();
  }
}

// The Markdown follows the frame, so that a link clicked there changes both sides.
function followFrame() {
  const address = frame.contentDocument?.location;
  if (pasted.hidden && address?.origin === location.origin) {
    picker.value = address.pathname;
    byId("page-address").textContent = address.pathname + address.search;
    load(address.href, { headers: { Accept: "text/markdown" } });
  }
}

function convertPasted() {
  load(pasted.dataset.url, {
    method: "POST",
    headers: { "Content-Type": "text/html;charset=UTF-8" },
    body: pasted.value,
  });
}

async function load(url, options) {
  clearTimeout(timer);
  pending?.abort();
  pending = new AbortController();
  try {
    const response = await fetch(url, { ...options, credentials: "omit", cache: "no-store", signal: pending.signal });
    const text = await response.text();
    if (!response.headers.has("X-Markdown-Tokens")) {
      throw new Error(response.status === 413 ? text : `The answer, with status ${response.status}, was not Markdown.`);
    }
    show(text, Number(response.headers.get("X-Original-Tokens")), Number(response.headers.get("X-Markdown-Tokens")));
    report();
  } catch (failure) {
    if (failure.name !== "AbortError") {
      show("", 0, 0);
      report(failure.message);
    }
  }
}

function show(markdown, before, after) {
  byId("markdown").replaceChildren(highlight(markdown));
  byId("markdown").scrollTop = 0;
  byId("saved").textContent = before ? `${Math.round((Math.abs(before - after) / before) * 100)}%` : "–";
  byId("saved-label").textContent = after > before ? "more tokens" : "fewer tokens";
  for (const [form, tokens] of Object.entries({ html: before, markdown: after })) {
    byId(`${form}-tokens`).textContent = number(tokens);
    byId(`${form}-bar`).style.width = `${(tokens / Math.max(before, after, 1)) * 100}%`;
  }
}

function highlight(markdown) {
  const [frontmatter = ""] = /^---\n.*?\n---\n/s.exec(markdown) ?? [];
  const lines = new DocumentFragment();
  lines.append(element("span", "faint", frontmatter));
  for (const line of markdown.slice(frontmatter.length).split(/(?<=\n)/)) {
    // The odd parts are the destinations of links.
    const parts = line.split(/(?<=\])(\([^()\s]+\))/);
    const span = element("span", LINE_STYLES.find(([pattern]) => pattern.test(line))?.[1]);
    parts.forEach((part, index) => span.append(index % 2 ? element("span", "faint", part) : part));
    lines.append(span);
  }
  return lines;
}

picker.addEventListener("change", choose);
frame.addEventListener("load", followFrame);
byId("paste").addEventListener("click", () => {
  picker.value = "";
  choose();
  pasted.select();
});
pasted.addEventListener("input", () => {
  clearTimeout(timer);
  timer = setTimeout(convertPasted, TYPING_PAUSE_MILLIS);
});
choose();
