npx tsx checks/package/bundle-size.ts
