export const PORT = Number(process.env.RELAUNCH_PORT || 4380);
export const ORIGIN = `http://127.0.0.1:${PORT}`;

/** The built site under test. */
export const DIST = process.env.RELAUNCH_OUT_DIR || 'dist';

/** The same site, built for a sub-path of a public address by `npm run build:subpath`. */
export const SUBPATH = { folder: '.cache/subpath', base: '/book/', site: 'https://relaunch.example' };
