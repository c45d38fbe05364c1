npx tsx checks/zod/cases.ts "$1"
