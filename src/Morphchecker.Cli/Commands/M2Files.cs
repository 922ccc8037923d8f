using System.Text;
using Morphchecker.Edits;

namespace Morphchecker.Cli.Commands;

internal static class M2Files
{
    public static IEnumerable<M2Sentence> ReadM2(
        this Terminal terminal,
        string path,
        Encoding? encoding,
        M2Dialect dialect = M2Dialect.Strict
    ) => new M2Reader(Terminal.NameOf(path), dialect) { Warn = terminal.Warn }.Read(terminal.Lines(path, encoding));

    public static MorphcheckerException NothingToScore(string path) =>
        new(new Message("edits.nothing-to-score", ("file", Terminal.NameOf(path))));
}
