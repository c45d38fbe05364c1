npm run --silent demo > /dev/null
npx tsx checks/doc-examples.ts
