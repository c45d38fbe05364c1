npm ci --prefix checks/emit/models --loglevel=error
npx tsx checks/emit/models/check.ts "$1"
