import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';
import noImportCircles from './scripts/no-import-circles.mjs';

/** The runner's directories, in order. Each may import only those before it. */
const RUNNER_STEPS = ['support', 'cases', 'running', 'judging', 'reporting', 'commands'];

const runnerImportRules = RUNNER_STEPS.slice(0, -1).map((step, index) => {
  const laterSteps = RUNNER_STEPS.slice(index + 1);
  const pattern = {
    regex: `^(\\.\\./)+(runner/)?(${laterSteps.join('|')})(/|$)`,
    message: `The runner's steps are ${RUNNER_STEPS.join(', ')}. Import only from an earlier step.`,
  };
  return {
    files: [`conformance/runner/${step}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: [pattern] }] },
  };
});

export default defineConfig(
  { ignores: ['dist/', 'build/', 'reports/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ['**/*.ts'],
    ignores: ['spec/**'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { local: { rules: { 'no-import-circles': noImportCircles } } },
    rules: {
      'local/no-import-circles': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  runnerImportRules,
  {
    files: ['spec/**'],
    rules: { '@typescript-eslint/no-explicit-any': 'off' },
  },
);
