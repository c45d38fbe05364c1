npm run --silent test:interop -- "$1"
