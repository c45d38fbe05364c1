port: 8443
certFile: /etc/shop/cert.pem
keyFile: /etc/shop/key.pem
database:
  host: db.internal
  port: 5432
  passwordFile: /run/secrets/db
  tls: verify
  caFile: /etc/shop/ca.pem
cache:
  backend: redis
  url: redis://cache.internal:6379
alerts:
  email: oncall@example.com
