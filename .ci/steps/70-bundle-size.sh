npx tsx checks/bundle-size.ts
