npx tsx checks/engine/suite.ts "$1"
node --disallow-code-generation-from-strings --import tsx checks/engine/suite.ts "$1"
npx tsx checks/engine/corpus.ts "$1"
