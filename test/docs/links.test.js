import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Marked } from 'marked';
import { gfmHeadingId } from 'marked-gfm-heading-id';
import { expect, it } from 'vitest';
import { DOC_PAGES } from '../support/examples.js';
import { ROOT } from '../support/server.js';

const textOf = (page) => readFileSync(join(ROOT, page), 'utf8');
const htmlOf = (page) => new Marked(gfmHeadingId()).parse(textOf(page));

it.each(DOC_PAGES)('every link and picture in %s leads to a file and a heading', (page) => {
  const links = [...htmlOf(page).matchAll(/<(?:a href|img src)="([^"]*)"/g)].map(([, link]) => link);
  const broken = links.filter((link) => {
    const [path, id] = link.split('#');
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(join(ROOT, target)) || (id && !htmlOf(target).includes(`id="${id}"`));
  });
  expect(broken).toEqual([]);
});

it.each(DOC_PAGES)('every source file that %s names exists', (page) => {
  const files = [...textOf(page).matchAll(/`([\w-]+(?:\/[\w.-]+)+\.(?:ts|js|glsl))`/g)].map(([, file]) => file);
  const exists = (file) => ['.', 'src', 'shaders'].some((folder) => existsSync(join(ROOT, folder, file)));
  expect(files.filter((file) => !file.startsWith('evenlight/') && !exists(file))).toEqual([]);
});
