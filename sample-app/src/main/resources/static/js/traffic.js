// Clients write the paths in the report, so everything from it enters the page as text.
import { byId, element, number, report } from "./dom.js";

const REFRESH_MILLIS = 2000;
const MINUTES = 30;
const ROWS = 6;

const PURPOSES = ["user", "search", "training", "coding", "unknown", "none"];

// A script cannot set User-Agent, so these name themselves by Signature-Agent.
const TEST_REQUESTS = [
  ["chatgpt.com", ["", "ferns", "ferns/boston", "guides/watering", "pricing"]],
  ["crawler.exa.ai", ["ferns", "guides/light", "about.html"]],
  ["agent.bot.goog", ["ferns", "ferns/ostrich"]],
];

// The endpoint says "none" of a client that asked for Markdown without being a known agent.
const nameOf = (label) => (label && label !== "none" ? label : "undetected");

let timer;

async function refresh() {
  try {
    const response = await fetch(byId("charts").dataset.url);
    if (!response.ok) throw new Error(`status ${response.status}`);
    draw((await response.json()).traffic);
    report();
  } catch (failure) {
    report(`The endpoint did not answer (${failure.message}). Trying again.`);
  }
  clearTimeout(timer);
  timer = setTimeout(refresh, REFRESH_MILLIS);
}

function draw({ requests, tokens, referrals, topPages, topMissingPages, recent, minutes }) {
  byId("requests").textContent = number(requests.total);
  byId("saved").textContent = number(tokens.saved);
  byId("share").textContent = tokens.html ? `${Math.round((tokens.saved / tokens.html) * 100)}%` : "–";
  byId("referrals").textContent = number(referrals.total);
  drawMinutes(minutes.slice(-MINUTES));
  drawRanking("agents", Object.entries(requests.byAgent).map(([agent, count]) => [nameOf(agent), count]));
  drawRanking("outcomes", Object.entries(requests.byOutcome));
  drawRanking("pages", topPages.map(({ path, count }) => [path, count]));
  drawRanking("missing", topMissingPages.map(({ path, count }) => [path, count]));
  byId("recent").replaceChildren(...recent.slice(0, ROWS).map(rowOf));
}

function drawMinutes(minutes) {
  const peak = Math.max(...minutes.map((minute) => minute.requests));
  const top = Math.max(10, Math.ceil(peak / 10) * 10);
  byId("peak").textContent = number(top);
  byId("minutes").ariaLabel = `Requests in each of the last ${MINUTES} minutes: at most ${peak}`;
  byId("minutes").replaceChildren(
    ...minutes.map((minute) => {
      const column = element("div");
      column.title = `${timeOf(minute.start)}: ${number(minute.requests)} requests`;
      for (const purpose of PURPOSES) {
        column.appendChild(element("i", purpose)).style.height = `${((minute.byPurpose[purpose] ?? 0) / top) * 100}%`;
      }
      return column;
    }),
  );
}

function drawRanking(id, counts) {
  const rows = counts.slice(0, ROWS).map(([name, count]) => {
    const bar = element("i");
    bar.style.width = `${(count / counts[0][1]) * 100}%`;
    const label = element("span", "", name);
    label.title = name;
    return element("div", "", label, element("span", "track", bar), element("b", "", number(count)));
  });
  byId(id).replaceChildren(...(rows.length ? rows : [element("p", "", "None yet")]));
}

function rowOf({ time, agent, path, outcome, tokens }) {
  const cells = [timeOf(time), nameOf(agent), path, outcome].map((text) => element("td", "", text));
  return element("tr", "", ...cells, element("td", "number", number(tokens)));
}

function timeOf(instant) {
  return new Date(instant).toLocaleTimeString();
}

byId("try").addEventListener("click", async () => {
  const requests = TEST_REQUESTS.flatMap(([signer, paths]) =>
    paths.map((path) =>
      fetch(byId("try").dataset.root + path, {
        headers: { Accept: "text/markdown", "Signature-Agent": `"https://${signer}"` },
        credentials: "omit",
        cache: "no-store",
      }).then((response) => response.text()),
    ),
  );
  await Promise.allSettled(requests);
  refresh();
});

byId("legend").append(...PURPOSES.map((purpose) => element("li", "", element("i", purpose), nameOf(purpose))));
refresh();
