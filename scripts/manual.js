// Renders the README and docs/ as the site's manual, and lists them in an llms.txt.
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Marked } from 'marked';
import { gfmHeadingId } from 'marked-gfm-heading-id';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const DOCS = [
  'looks',
  'gradients',
  'api',
  'compile',
  'recipes',
  'frameworks',
  'page',
  'performance',
  'maths',
  'architecture',
];
const PAGES = ['README.md', ...DOCS.map((name) => `docs/${name}.md`), 'CONTRIBUTING.md'];

const nameOf = (file) => basename(file, '.md').toLowerCase().replace('readme', 'index');

/** What the site serves besides its pages. `root` leads to it. */
const filesAt = (root) => `This site serves these files. They change whenever it is built, so keep your own copy.

- [evenlight.tgz](${root}evenlight.tgz) is the package. Save it in your project, commit it, and run \`npm install ./evenlight.tgz\`.
- [even-light.min.js](${root}even-light.min.js) is the script for a tag.
- [r/registry.json](${root}r/registry.json) lists the presets for shadcn.
`;

/** On the site every page and picture is in one folder. */
function withSiteLinks(text, extension) {
  return text.replace(/\]\((?!\w+:|#|\.\.\/(?:even|r\/))([^)#]+)(#[^)]*)?\)/g, (_, path, hash = '') => {
    const target = path.endsWith('.md')
      ? nameOf(path) + extension
      : path.endsWith('.html')
        ? `../${basename(path)}`
        : basename(path);
    return `](${target}${hash})`;
  });
}

function pageOf({ name, title, text }, pages) {
  const linkTo = (page) =>
    `<a href="${page.name}.html"${page.name === name ? ' aria-current="page"' : ''}>${page.title}</a>`;
  // What may scroll sideways must take the keyboard's focus.
  const body = new Marked(gfmHeadingId())
    .parse(withSiteLinks(text, '.html'))
    .replace(/<(pre|table)>/g, '<$1 tabindex="0">');
  const headings = [...body.matchAll(/<h2 id="([^"]+)">(.*?)<\/h2>/g)].map(
    ([, id, heading]) => `<li><a href="#${id}">${heading}</a></li>`,
  );
  const contents = headings.length > 3 ? `<nav aria-label="Contents"><ul>${headings.join('')}</ul></nav>` : '';
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · Evenlight manual</title>
<link rel="icon" href="../icon.svg">
<link rel="stylesheet" href="manual.css">
<nav aria-label="Manual"><a href="../gallery.html">Gallery</a> <a href="../#resume">Studio</a> ${pages.map(linkTo).join(' ')}</nav>
<main>${body.replace('<h2', () => `${contents}<h2`)}</main>
</html>
`;
}

export function writeManual(site) {
  const folder = join(site, 'manual');
  mkdirSync(folder, { recursive: true });
  const pages = PAGES.map((file) => {
    const text = readFileSync(join(ROOT, file), 'utf8').replace('## Install\n', `$&\n${filesAt('../')}\n`);
    return { name: nameOf(file), title: /^# (.*)/.exec(text)[1], text };
  });
  for (const page of pages) {
    writeFileSync(join(folder, `${page.name}.html`), pageOf(page, pages));
    writeFileSync(join(folder, `${page.name}.md`), withSiteLinks(page.text, '.md'));
  }
  const pictures = readdirSync(join(ROOT, 'docs')).filter((file) => !file.endsWith('.md'));
  for (const file of ['demo/manual.css', 'LICENSE', ...pictures.map((name) => `docs/${name}`)])
    cpSync(join(ROOT, file), join(folder, basename(file)));
  const { description } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const list = pages.map(({ name, title }) => `- [${title}](manual/${name}.md)\n`).join('');
  writeFileSync(
    join(site, 'llms.txt'),
    `# Evenlight\n\n> ${description}.\n\n## Install\n\n${filesAt('')}\n## Manual\n\n${list}`,
  );
}
