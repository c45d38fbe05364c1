npx tsx checks/tools/compile/corpus.ts "$1"
