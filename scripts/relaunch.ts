// npm runs scripts from the top of the project, but file names are meant from where the user stands.
process.chdir(process.env.INIT_CWD ?? '.');
await import('../core/cli/main.ts');

export {};
