using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;
using Morphchecker.Tools.Data;
using Morphchecker.Tools.Storage;
using Morphchecker.Words;

namespace Morphchecker.Tools.Lexicon;

/// <summary>Writes what <see cref="AttestedWords"/> reads.</summary>
internal static class AttestedCompiler
{
    public static void Run(Resources resources, DataFolder data)
    {
        var listed = resources
            .Frequencies.Forms.Entries()
            .Select(entry => (entry.Key, Usage: new Usage(entry.Value)))
            .Where(entry => entry.Usage.IsAttested)
            .OrderBy(entry => entry.Usage.Cost)
            .SelectMany(entry =>
                resources
                    .Dictionary.Analyze(entry.Key)
                    .Select(parse => parse.Word)
                    .Append(entry.Key)
                    .Select(word => (Word: word, entry.Usage.IsName))
            );
        var corpus = new NativeCorpus(data);
        var used = NativeCorpus
            .Sources.Where(source => source.IsModern)
            .SelectMany(source =>
                corpus
                    .Training(source)
                    .SelectMany(Tokenizer.Words)
                    .Where(word =>
                        word.All(c => c == '-' || (Letters.IsRussian(c) && char.IsLower(c)))
                        && (word.Contains('ё') || !resources.Frequencies.Of(word).IsAttested)
                    )
                    .Select(word => (Word: word, source.Name))
            )
            .GroupBy(use => use.Word, use => use.Name)
            .Where(uses => IsEstablished(resources, uses.Key, uses.Count(), uses.Distinct().Count()))
            .Select(uses => (Word: uses.Key, IsName: false));
        new ResourceWriter()
            .Hashed(
                listed
                    .Concat(used)
                    .DistinctBy(entry => entry.Word)
                    .Select(entry =>
                        (Hashing.Of(entry.Word), entry.IsName ? AttestedWords.Name : AttestedWords.Common)
                    ),
                1,
                keepOrder: true
            )
            .Save(resources, "attested");
    }

    // Edited modern text overrules the dictionary, which lacks ё in many words and marks some standard forms (движется)
    // as colloquial.
    private static bool IsEstablished(Resources resources, string word, int count, int sources)
    {
        var parses = resources.Dictionary.Analyze(word);
        var usage = resources.Frequencies.Of(word);
        return usage.IsAttested
                ? count >= 2 && usage.Cost > 9 && !Array.Exists(parses, parse => parse.Word.Contains('ё'))
            : parses.Length > 0 ? count >= 3 && sources >= 2 && !Array.Exists(parses, parse => parse.Has(Gram.Erro))
            : count >= 8 && word.Length > 5 && !HasCommonNeighbour(resources, Letters.Fold(word));
    }

    private static bool HasCommonNeighbour(Resources resources, string key) =>
        Enumerable
            .Range(0, key.Length + 1)
            .Any(at =>
                Automaton
                    .Alphabet[..33]
                    .Select(c => $"{c}")
                    .Append("")
                    .SelectMany(letter =>
                        (string[])[key.Insert(at, letter), key[..at] + letter + key[Math.Min(key.Length, at + 1)..]]
                    )
                    .Any(other => resources.Frequencies.Of(other).Cost < 14)
            );
}
