// Rewrites docs/theme.schema.json from the schema that the code validates with.
import { writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';

const { outputFiles } = buildSync({
  entryPoints: ['shared/theme/json-schema.ts'],
  bundle: true,
  format: 'esm',
  write: false,
});
const { themeJsonSchema } = await import(
  `data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`
);
writeFileSync('docs/theme.schema.json', `${JSON.stringify(themeJsonSchema(), null, 2)}\n`);
