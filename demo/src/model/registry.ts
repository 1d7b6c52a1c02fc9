// The presets as items of a shadcn registry, by their file names.
import { compiledOf } from './compiled.ts';
import { designOf, PRESETS } from './presets.ts';
import { productOf } from './product.ts';

export function registryFiles(): Record<string, object> {
  const items = Object.entries(PRESETS).flatMap(([title, preset]) => {
    const file = compiledOf(productOf(designOf(preset)), 'react');
    const name = `gradient-${title.toLowerCase()}`;
    const description = `The ${title} gradient from Evenlight, as one component with no dependencies.`;
    return 'code' in file
      ? {
          name,
          type: 'registry:component',
          title,
          description,
          files: [{ path: `components/${name}.tsx`, type: 'registry:component', content: file.code }],
        }
      : [];
  });
  const listed = items.map((item) => ({ ...item, files: item.files.map(({ path, type }) => ({ path, type })) }));
  return {
    'registry.json': { name: 'evenlight', homepage: '../gallery.html', items: listed },
    ...Object.fromEntries(items.map((item) => [`${item.name}.json`, item])),
  };
}
