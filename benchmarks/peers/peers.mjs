// Converts the pages named as arguments with the peer named on each line of input, and answers with its MB/s.
import { readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { gunzipSync } from 'node:zlib';
import { convert } from 'markdown-for-agents';
import { htmlToMarkdown } from 'mdream';
import Turndown from 'turndown';

const SHORTEST_RUN_MS = 1000;

const turndown = new Turndown().remove(['script', 'style']);

// Each is asked for what agent-markdown does by default, as far as it can: the main content, under frontmatter.
const peers = {
  'markdown-for-agents': (html) => convert(html, { extract: true, frontmatter: true }).markdown,
  mdream: (html) => htmlToMarkdown(html, { minimal: true }),
  turndown: (html) => turndown.turndown(html),
};

const pages = process.argv.slice(2).map((file) => (file.endsWith('.gz') ? gunzipSync(readFileSync(file)) : readFileSync(file)));

for await (const name of createInterface({ input: process.stdin })) {
  const start = performance.now();
  let bytes = 0;
  do {
    for (const page of pages) {
      peers[name](page.toString());
      bytes += page.length;
    }
  } while (performance.now() - start < SHORTEST_RUN_MS);
  console.log(bytes / 1000 / (performance.now() - start));
}
