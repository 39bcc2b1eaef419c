import { networkInterfaces } from 'node:os';
import { fileURLToPath } from 'node:url';
import { EXIT, integerFlag, parseCommand, UsageError } from '../command.ts';
import { printError } from '../terminal.ts';
import { certificateFile, networkAddresses } from './certificate.ts';
import { notice } from './notice.ts';
import { type PhoneOptions, ServeError, serveSite } from './server.ts';

const DEFAULT_PORT = 4321;
const BUILT_BOOK = fileURLToPath(new URL('../../../dist', import.meta.url));

const HELP = `Serve the built book.

Usage: relaunch serve [--port N] [--phone]

Options:
  --port N    The port to listen on (default ${DEFAULT_PORT}; 0 takes any free one)
  --phone     Serve the local network over HTTPS, which a phone's sensors need, and show
              the address as a QR code. Without it, only this computer is served.
  -h, --help  Show this help`;

function portFlag(given: string | undefined): number {
  return given === '0' ? 0 : (integerFlag('--port', given, 65_535) ?? DEFAULT_PORT);
}

function localNetwork(): PhoneOptions {
  return {
    host: '0.0.0.0',
    addresses: networkAddresses(networkInterfaces()),
    certificateFile: certificateFile(),
  };
}

/** Resolves once it is listening; the open server keeps the process alive. */
export async function serve(args: string[]): Promise<number> {
  const line = parseCommand(args, { port: 'string', phone: 'boolean' }, HELP);
  if (!line) return EXIT.ok;
  if (line.operands.length > 0) throw new UsageError('"serve" takes only options, such as --port 8080.');
  const port = portFlag(line.flags.port);
  try {
    const serving = await serveSite({ folder: BUILT_BOOK, port, phone: line.flags.phone && localNetwork() });
    process.stdout.write(`${notice(serving, process.stdout.isTTY && process.stdout.hasColors())}\n`);
    return EXIT.ok;
  } catch (error) {
    if (!(error instanceof ServeError)) throw error;
    printError(error.message);
    return EXIT.failed;
  }
}
