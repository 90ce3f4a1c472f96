import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'
import { importLayers } from './scripts/import-layers.mjs'

export default defineConfig(
  globalIgnores(['build', 'test/fixtures/release-*']),
  js.configs.recommended,
  {
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { globals: globals.node, parserOptions: { projectService: true } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
    },
  },
  {
    files: ['{extension,ui-bundle}/**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts'],
    plugins: { project: { rules: { 'import-layers': importLayers } } },
    rules: { 'project/import-layers': 'error' },
  },
  {
    // Tests and tool settings carry no type annotations, so the rules that need types have nothing to go on.
    files: ['**/*.test.ts', 'test/**', '*.config.*'],
    extends: [typescript.configs.disableTypeChecked],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ExpressionStatement > CallExpression[callee.object.name="fc"][callee.property.name="assert"]',
          message: 'Await fc.assert. Otherwise the test ends before the property is checked.',
        },
      ],
    },
  },
)
