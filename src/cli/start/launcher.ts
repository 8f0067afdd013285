#!/usr/bin/env node
/** Starts the command, or one of its threads. */
import { loadCommand } from './compiled-command.js';

const { main, runThread } = loadCommand().command;
void (process.argv[2] === '--internal-thread' ? runThread() : main(process.argv.slice(2)));
