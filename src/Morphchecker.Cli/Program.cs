using Morphchecker.Cli;

Warmup.Start(args);
using var terminal = Terminal.OfProcess();
return App.Run(args, terminal);
