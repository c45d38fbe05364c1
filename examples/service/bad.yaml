prot: 8443
certFile: /etc/shop/cert.pem
database:
  host: db.internal
  port: 5432
  socket: /run/db.sock
  tls: verify
cache:
  backend: redis
