#!/usr/bin/env node
/** Starts the command, or one of its threads. */
import { loadCommand } from './compiled-command.js';

const { main, helpWithBatch } = loadCommand().command;
void (process.argv[2] === '--internal-batch-thread' ? helpWithBatch() : main(process.argv.slice(2)));
