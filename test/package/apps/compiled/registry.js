// Holds the site's registry to shadcn's own schema.
import { readdirSync, readFileSync } from 'node:fs';
import { registryItemSchema, registrySchema } from 'shadcn/schema';

for (const name of readdirSync('r'))
  (name === 'registry.json' ? registrySchema : registryItemSchema).parse(JSON.parse(readFileSync(`r/${name}`, 'utf8')));
