import type { Command } from 'commander';
import { addBridgeCommand } from './bridge.js';
import { addCheckCommand } from './check.js';
import { addExplainCommand } from './explain.js';
import { addParityCommand } from './parity.js';
import { addPortCommand } from './port.js';

export function addToolCommands(program: Command): void {
  addCheckCommand(program);
  addExplainCommand(program);
  addParityCommand(program);
  addBridgeCommand(program);
  addPortCommand(program);
}
