import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** From the top down. A folder imports only from the floors below its own. */
const FLOORS = [
  ['cli', 'index.ts'],
  ['api'],
  ['paper', 'slurm', 'speed'],
  ['report', 'sampling'],
  ['store', 'gas'],
  ['methods'],
  ['paths'],
  ['runs'],
  ['engine', 'analysis'],
  ['systems'],
  ['theory'],
  ['combinatorics'],
  ['values'],
];

const zones = FLOORS.flatMap((floor, level) =>
  floor.map((folder) => ({
    target: `src/${folder}`,
    from: 'src',
    except: [folder, ...FLOORS.slice(level + 1).flat()],
    message: `${folder} may import only from the floors below it: see docs/development/layout.md.`,
  })),
);

/** These serve any method, so they know nothing of tallies. The shipped runs and old formats have only those. */
const FOR_ANY_METHOD = ['src/sampling', 'src/slurm', 'src/cli', 'src/store/!(shipped).ts'];
zones.push({
  target: FOR_ANY_METHOD,
  from: 'src/paths',
  message: 'Ask the method: see runs/run.ts.',
});

export default [
  { ignores: ['dist', 'build', 'prebuilds', '.bench'] },
  { languageOptions: { globals: globals.node } },
  js.configs.recommended,
  ...typescript.configs.recommended,
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['src/**/*.ts'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [
        createNodeResolver({ extensions: ['.ts', '.js'], extensionAlias: { '.mjs': ['.mts'] } }),
      ],
    },
    rules: {
      'import-x/no-restricted-paths': ['error', { zones }],
      'import-x/no-cycle': ['error', { includeTypes: true, ignoreExternal: true }],
    },
  },
];
