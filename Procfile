web: node bin/hippo-server.js
