# run.py fills in the ports.
services:
  - class: org.yamcs.http.HttpServer
    args: {address: 127.0.0.1, port: $http_port}
instances: [sl]
serverId: spacelink
secretKey: $secret
