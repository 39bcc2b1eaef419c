import { serveSite } from '../../core/cli/serve/server.ts';
import { DIST, PORT } from './settings.ts';

await serveSite({ folder: DIST, port: PORT });
