import { serveSite } from '../../core/cli/serve-site.ts';
import { DIST, PORT } from './settings.ts';

await serveSite({ folder: DIST, port: PORT });
