// npm runs this to install from git and to pack. npm 10 runs it even for `npm pack --ignore-scripts`.
if (process.env.npm_config_ignore_scripts !== 'true') await import('./build-package.mjs');
