# Diff on a sample of the real schemas: against themselves, their exports and edited copies.
npx tsx checks/tools/diff/schemastore.ts "$1" 6
