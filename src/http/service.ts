export { embeddedApp } from './embedded.js';
export { startServer } from './server.js';
