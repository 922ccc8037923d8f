using Morphchecker.Cli;

using var terminal = Terminal.OfProcess();
return App.Run(args, terminal);
