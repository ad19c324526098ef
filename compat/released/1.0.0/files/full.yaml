# A comment
dryRun: true
listenOn: 8080
title: Café ☕
tag:
  - web
  - eu
verbose: 2
extra: { a: [1, true] }
id: "18446744073709551615"
wait: 1m30s
scale:
  replicas: 3
  service: api
  port: 9090
db:
  roll-back:
    steps: 4
