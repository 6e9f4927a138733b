// Ace is loaded by a script tag, so the modules see it as a global.
declare const ace: typeof import("ace-builds");
