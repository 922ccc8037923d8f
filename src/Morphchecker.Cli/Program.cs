using Morphchecker.Cli;

Warmup.Start(args);
using var terminal = Terminal.OfProcess();
bool isDoubleClick = args.Length == 0 && WindowsConsole.IsOwn;
int status = App.Run(isDoubleClick ? ["serve", "--open"] : args, terminal);
if (isDoubleClick && status == App.Failed)
{
    // The window would close before its message could be read.
    Console.ReadKey(intercept: true);
}

return status;
