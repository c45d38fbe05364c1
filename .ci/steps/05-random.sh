# The long tests, most of them random, at their full length, of which `npm test` runs a fifth.
RUN_SHARE=1 npx vitest run $(grep -rl --include='*.test.ts' 'support/runs.js' test)
