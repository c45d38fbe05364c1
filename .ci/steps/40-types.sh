npm ci --prefix checks/types
npx tsx checks/types/declarations.ts
npx tsx checks/types/cases.ts "$1"
npx tsx checks/types/budgets.ts
npx tsx checks/types/truth-tables.ts
