npx tsx checks/issues/cases.ts "$1"
npx tsx checks/issues/counts.ts "$1"
