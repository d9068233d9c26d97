import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

export default [
  { ignores: ['dist', 'build', 'prebuilds', '.bench'] },
  { languageOptions: { globals: globals.node } },
  js.configs.recommended,
  ...typescript.configs.recommended,
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
];
