import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './server.js';

/** The code blocks of a page of the docs, each with its heading. `file` is named by a comment on its first line. */
export function examplesIn(page) {
  return readFileSync(join(ROOT, page), 'utf8')
    .split(/^## /m)
    .flatMap((section) =>
      [...section.matchAll(/```(\w+)\n([^]*?)```/g)].map(([, language, code]) => ({
        page,
        heading: section.split('\n')[0],
        language,
        code,
        file: /^(?:\/\/|<!--) ([\w/+.-]+\.\w+)(?: -->)?\n/.exec(code)?.[1],
      })),
    );
}

/** The apps of test/package/apps, and the sections of the docs whose files each is made of. */
export const APP_RECIPES = {
  next: ['docs/frameworks.md', 'Next.js'],
  vue: ['docs/frameworks.md', 'Vue'],
  sveltekit: ['docs/frameworks.md', 'SvelteKit'],
  runners: ['docs/recipes.md', 'A PNG file from Node', 'Unit tests'],
};

/** The recipes that test/docs/recipes.test.js runs, and takes the pictures of. */
export const PICTURED_RECIPES = {
  themes: 'A hero with a light and a dark theme',
  text: 'Readable text',
  card: 'A card whose border lights on hover',
  scroll: 'A gradient that changes with scroll',
  logo: 'A logo filled through a CSS mask',
  figma: 'A design from Figma',
  swiftui: 'A mesh from SwiftUI',
  orb: "A voice assistant's orb",
};

export const DOC_PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];
