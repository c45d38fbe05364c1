npx tsx checks/emit/documents.ts "$1"
npx tsx checks/emit/ajv.ts "$1"
npm ci --prefix checks/emit/openapi
npx tsx checks/emit/openapi/check.ts "$1"
