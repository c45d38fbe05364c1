npx tsx checks/docs/links.ts
npx tsx checks/docs/examples.ts
