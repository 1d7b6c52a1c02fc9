// Puts what the demo serves as it is into demo/public: the manual, the registry, the script for a tag, and the package to install.
import { execSync } from 'node:child_process';
import { copyFileSync, readFileSync, renameSync } from 'node:fs';
import { writeManual } from './manual.js';
import { writeRegistry } from './registry.js';

const SITE = 'demo/public';
const { name, version } = JSON.parse(readFileSync('package.json', 'utf8'));

// Packing builds the library first.
execSync(`npm pack --silent --pack-destination ${SITE}`);
renameSync(`${SITE}/${name}-${version}.tgz`, `${SITE}/${name}.tgz`);
copyFileSync('dist/even-light.min.js', `${SITE}/even-light.min.js`);
writeManual(SITE);
await writeRegistry(SITE);
