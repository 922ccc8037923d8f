using Morphchecker.Lexicon;
using Morphchecker.Text;

namespace Morphchecker.Edits.Labels;

/// <summary>What <see cref="RlcHabits"/> knows of an edit. A changed name needs new training.</summary>
internal static class RlcFeatures
{
    private const int MostWords = 4;
    private const int MostSlips = 4;
    private const int LongestEnding = 3;

    /// <summary>Of a rewording, only the first words are looked at.</summary>
    private const int LongestPhrase = 12;

    public static string[] Of(ParsedPair pair, EditSpan span, Analysis analysis)
    {
        string[] tags = RlcTags.Of(analysis, span);
        int[] removed = [.. pair.Original.Words(span.Start, span.Removed).Take(LongestPhrase)];
        int[] added = [.. pair.Corrected.Words(span.CorrectionStart, span.Added).Take(LongestPhrase)];
        string shape = $"{Math.Min(removed.Length, MostWords)}>{Math.Min(added.Length, MostWords)}";
        string[] features =
        [
            "any",
            $"rule {analysis.Reason.Key}",
            $"first {tags[0]}",
            $"tags {string.Join(',', tags)}",
            $"shape {shape}",
            $"first {tags[0]} shape {shape}",
            $"main {analysis.Main.Category} {analysis.Main.Class.Names()}",
            .. tags.Select(tag => $"tag {tag}"),
            .. analysis.Changes.Select(change => $"change {change.Category} {change.Class.Names()}"),
            .. analysis.Fault is { } fault ? [$"fault {fault.Kind}"] : Array.Empty<string>(),
            .. (removed, added) is ([var typed], [var written])
                ? OfWord(pair, typed, written, tags[0])
                : OfPhrase(pair, removed, added),
        ];
        return [.. features.Distinct()];
    }

    private static IEnumerable<string> OfWord(ParsedPair pair, int at, int correctedAt, string tag)
    {
        var wrong = pair.Original.Profile(at);
        var right = pair.Corrected.Profile(correctedAt);
        yield return $"{tag} slips {Math.Min(EditDistance.DamerauLevenshtein(wrong.Key, right.Key), MostSlips)}";
        yield return $"{tag} known {wrong.IsKnown} attested {wrong.Usage.IsAttested}";
        yield return $"{tag} classes {pair.Original.Class(at).Names()}>{pair.Corrected.Class(correctedAt).Names()}";
        yield return $"from {pair.Original.Lemma(at)}";
        yield return $"to {pair.Corrected.Lemma(correctedAt)}";
        yield return $"words {wrong.Key}>{right.Key}";
        yield return $"{tag} to cell {pair.Corrected.Reading(correctedAt)?.Grams.Cell().Names()}";

        int start = wrong.Key.AsSpan().CommonPrefixLength(right.Key);
        int end = wrong
            .Key[start..]
            .Reverse()
            .Zip(right.Key[start..].Reverse())
            .TakeWhile(c => c.First == c.Second)
            .Count();
        string place =
            end == 0 ? "end"
            : start == 0 ? "start"
            : end <= LongestEnding ? "late"
            : "middle";
        yield return $"{tag} at {place}";
        yield return $"letters {wrong.Key[start..^end]}>{right.Key[start..^end]} at {place}";
    }

    private static IEnumerable<string> OfPhrase(ParsedPair pair, int[] removed, int[] added)
    {
        var (original, corrected, _) = pair;
        string[] before = Array.ConvertAll(removed, original.Lemma);
        string[] after = Array.ConvertAll(added, corrected.Lemma);
        int[] lost = Array.FindAll(removed, at => !after.Contains(original.Lemma(at)));
        int[] gained = Array.FindAll(added, at => !before.Contains(corrected.Lemma(at)));
        string[] kept = [.. before.Intersect(after)];
        string Classes(Side side, int[] places) => string.Join('+', places.Select(at => side.Class(at).Names()));
        return
        [
            $"kept {Math.Min(kept.Length, MostWords)} in order {kept.SequenceEqual(after.Intersect(before))}",
            $"lost {Math.Min(lost.Length, MostWords)} gained {Math.Min(gained.Length, MostWords)}",
            $"exchange {Classes(original, lost)}>{Classes(corrected, gained)}",
            $"pattern {Classes(original, removed)}>{Classes(corrected, added)}",
            .. lost.SelectMany(at => new[] { $"lost {original.Lemma(at)}", $"lost {original.Class(at).Names()}" }),
            .. gained.SelectMany(at =>
                new[] { $"gained {corrected.Lemma(at)}", $"gained {corrected.Class(at).Names()}" }
            ),
            .. removed.SelectMany(at => added.SelectMany(correctedAt => Reinflections(pair, at, correctedAt))),
        ];
    }

    private static IEnumerable<string> Reinflections(ParsedPair pair, int at, int correctedAt) =>
        pair.Original.Reading(at) is { } from
        && pair.Corrected.Reading(correctedAt) is { } to
        && from.Lemma == to.Lemma
        && from.Word != to.Word
            ? FormDifferences
                .Between(from.Grams, to.Grams)
                .Select(kind => $"form {kind} {to.Grams.WordClass().Names()}")
            : [];
}
