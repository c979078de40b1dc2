// Runs the server from source and rebuilds the web app, each again whenever its files change.
import { spawn } from 'node:child_process';

const watchers = [
  ['node_modules/tsx/dist/cli.mjs', 'watch', '--clear-screen=false', '--include=schemas', 'cli/main.ts', 'serve'],
  ['node_modules/vite/bin/vite.js', 'build', 'web', '--watch', '--logLevel=warn'],
].map((args) => spawn(process.execPath, args, { stdio: 'inherit' }));

function stopAll(): void {
  for (const watcher of watchers) watcher.kill();
}

for (const watcher of watchers) watcher.on('exit', stopAll);
process.on('SIGTERM', stopAll);
