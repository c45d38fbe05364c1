npm ci --prefix checks/cli/openapi
npx tsx checks/cli/openapi/check.ts
