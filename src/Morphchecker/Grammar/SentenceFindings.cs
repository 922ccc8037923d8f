using Morphchecker.Grammar.Models;
using Morphchecker.Lexicon;
using Morphchecker.Morphemes;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Text;
using Morphchecker.Words;
using Morphchecker.Words.Diagnosis;

namespace Morphchecker.Grammar;

/// <summary>Turns the changes chosen for a sentence into findings that do not overlap.</summary>
internal sealed class SentenceFindings(Resources resources, CheckerOptions options, bool tokenized)
{
    public const int MostSuggestions = 5;

    private const float LeastShown = 0.01f;
    private const float LeastExplained = 0.15f;

    /// <summary>The items with the changes made, for the tagger. Their number stays the same.</summary>
    public static Item[] Corrected(Resources resources, Sentence sentence, List<ModelProposal> chosen)
    {
        Item[] items = [.. sentence.Items.Select(item => item with { IsDoubtful = false })];
        foreach (var change in chosen)
        {
            items[change.Start] =
                change.Change == Repair.Mark ? items[change.Start] with { Gap = change.Gap }
                : change.End == change.Start + 1 && change.Words.Length > 0
                    ? items[change.Start] with
                    {
                        Word = resources.WordProfiles.Of(change.Words[^1]),
                    }
                : items[change.Start];
        }

        return items;
    }

    public static Finding OfNonWord(
        int offset,
        string typed,
        Correction[] corrections,
        bool confident,
        Language language
    )
    {
        var fault = corrections.Length > 0 ? corrections[0].Fault : new Fault(FaultKind.Letters, null, 0, "", "");
        var rule = fault.Kind switch
        {
            FaultKind.Yo => RuleId.Yo,
            FaultKind.LookAlike => RuleId.LatinLetter,
            _ => fault.IsInflection ? RuleId.Inflection
            : fault.Type == ErrorType.Morphology ? RuleId.Derivation
            : RuleId.Spelling,
        };
        return new Finding
        {
            Offset = offset,
            Text = typed,
            Type = fault.Type,
            Subtype = fault.Subtype,
            Rule = rule.Name,
            Message =
                corrections.Length == 0 ? Explanations.Unknown(language)
                : confident
                || (
                    corrections[0].Probability >= LeastExplained
                    && fault is not { Kind: FaultKind.Letters, Typed.Length: > 2 }
                )
                    ? Explanations.Of(fault, corrections[0].Word, language)
                : Explanations.Guess(corrections[0].Word, language),
            Suggestions = [.. corrections.Take(MostSuggestions).Select(correction => correction.Word)],
            Confidence = corrections.Length > 0 ? Math.Round(corrections[0].Probability, 3) : 0,
            IsConfident = confident,
        };
    }

    public List<Finding> Of(Sentence sentence, List<ModelProposal> chosen, Item[] corrected, Parse?[] tags)
    {
        var causes = new Causes(resources, sentence, corrected, tags, options.Language == Language.Russian);
        var findings = new List<Finding>();
        for (int i = 0; i < sentence.Items.Length; i++)
        {
            var covering = chosen.Find(change => change.Start <= i && i < change.End);
            if (
                sentence.NonWords[i] is { } nonWord
                && (covering is null || (covering.Start == i && covering.End == i + 1))
            )
            {
                findings.Add(OfNonWord(sentence, i, nonWord, covering is not null, tags[i]));
            }
            else if (covering?.Start == i)
            {
                findings.Add(OfWords(sentence, covering, causes));
            }
        }

        // What goes between two words borrows one of them as its span, unless that has a finding of its own.
        foreach (var change in chosen.Where(change => change.Start == change.End).OrderBy(change => change.Change))
        {
            if (Between(sentence, change, causes, findings) is { } finding)
            {
                findings.Add(finding);
            }
        }

        findings.Sort(static (a, b) => a.Offset - b.Offset);
        return findings;
    }

    private static Finding Make(
        Sentence sentence,
        int start,
        int end,
        (RuleId Rule, string Message) cause,
        ModelProposal change,
        IEnumerable<string> suggestions
    ) =>
        new()
        {
            Offset = start,
            Text = sentence.Text[start..end],
            Type = cause.Rule.Type,
            Rule = cause.Rule.Name,
            Message = cause.Message,
            Suggestions = [.. suggestions.Distinct().Take(MostSuggestions)],
            Confidence = Math.Round(change.Probability, 3),
            IsConfident = true,
        };

    private Finding OfNonWord(Sentence sentence, int item, NonWord word, bool confident, Parse? tag)
    {
        string typed = sentence.Typed(item);
        Correction[] corrections =
        [
            .. sentence
                .Proposals.Where(p => p.Start == item && p.End == item + 1)
                .OrderByDescending(p => p.Probability)
                .Where((p, rank) => rank == 0 || !confident || p.Probability > LeastShown)
                .Take(MostSuggestions)
                .Select(p =>
                    p.Correction is { } known
                        ? known with
                        {
                            Probability = p.Probability,
                        }
                        : new Correction(
                            Written(sentence, p),
                            p.Probability,
                            resources.Diagnoser.Find(typed, string.Join(' ', p.Words))
                        )
                ),
        ];

        // Of several readings of the correction, the explanation names the one that the sentence has.
        if (
            corrections is [{ Fault.IsInflection: true } best, ..]
            && tag is { } reading
            && Letters.Fold(reading.Word) == Letters.Key(best.Word)
            && resources.InflectionFaults.Find(word.Typed.Key, reading, resources.AffixTable.TailsOf(word.Typed.Key))
                is { } fault
        )
        {
            corrections[0] = best with { Fault = fault };
        }

        bool plain = word.Verdict is Verdict.Yo or Verdict.LookAlike && word.Corrections is [{ Probability: > 0.9f }];
        return OfNonWord(
            sentence.Token(item).Start,
            typed,
            plain ? word.Corrections : corrections,
            confident || plain,
            options.Language
        );
    }

    private Finding OfWords(Sentence sentence, ModelProposal change, Causes causes)
    {
        int end = change.Words.Length == 0 ? sentence.Token(change.End).Start : sentence.Token(change.End - 1).End;
        var others = sentence
            .Proposals.Where(p =>
                p.Slot == change.Slot
                && p.End == change.End
                && p.Probability > 0.08f
                && p.Words.Length > 0
                && change.Words.Length > 0
            )
            .OrderByDescending(p => p.Probability);
        string written = Written(sentence, change);
        return Make(
            sentence,
            sentence.Token(change.Start).Start,
            end,
            causes.Of(change, written),
            change,
            others.Select(p => Written(sentence, p)).Prepend(written)
        );
    }

    private string Written(Sentence sentence, ModelProposal change)
    {
        string typed = sentence.Typed(change.Start);
        if (change.Change == Repair.Capital)
        {
            return change.Support < 0 ? typed.ToLowerInvariant()
                : !change.IsRuled && sentence.Items[change.Start].Word.Mostly(Gram.Abbr) ? typed.ToUpperInvariant()
                : Capitals.Title(typed);
        }

        string span =
            change.End > change.Start + 1
                ? sentence.Text[sentence.Token(change.Start).Start..sentence.Token(change.End - 1).End]
                : typed;
        return change.Change == Repair.Spacing && change.End > change.Start + 1
            ? typed
                + (change.Words[0].Length > Letters.Key(typed + sentence.Typed(change.Start + 1)).Length ? "-" : "")
                + sentence.Typed(change.Start + 1)
            : WordChecker.Dress(string.Join(' ', change.Words), span, options.StrictYo);
    }

    private Finding? Between(Sentence sentence, ModelProposal change, Causes causes, List<Finding> taken)
    {
        Token before = sentence.Token(change.Start - 1),
            after = sentence.Token(change.Start);
        bool IsFree(int start, int end) =>
            taken.TrueForAll(finding => finding.Offset >= end || finding.Offset + finding.Length <= start);
        var cause = causes.Of(change, "");
        if (change.Change == Repair.AddPreposition)
        {
            return IsFree(after.Start, after.End)
                    ? Make(
                        sentence,
                        after.Start,
                        after.End,
                        cause,
                        change,
                        [$"{change.Words[0]} {sentence.Typed(change.Start)}"]
                    )
                : sentence.Text[after.Start - 1] == ' '
                    ? Make(sentence, after.Start - 1, after.Start, cause, change, [$" {change.Words[0]} "])
                : null;
        }

        string mark = change.Gap switch
        {
            Gap.Comma => tokenized ? " ," : ",",
            Gap.Dash => " —",
            _ => "",
        };
        int end =
            sentence.Items[change.Start].Gap == Gap.None
                ? before.End
                : sentence.Tokens[sentence.TokenOf[change.Start] - 1].End;
        mark += end == after.Start ? " " : "";

        // A token that is no Russian word may stand for code or markup, which must not be in a span.
        return IsFree(before.Start, end) && before.Kind != TokenKind.Foreign
                ? Make(sentence, before.Start, end, cause, change, [sentence.Typed(change.Start - 1) + mark])
            : end > before.End
                ? IsFree(before.End, end) ? Make(sentence, before.End, end, cause, change, [mark])
                    : null
            : IsFree(end, after.End) && sentence.IsWord(change.Start)
                ? Make(sentence, end, after.End, cause, change, [mark + sentence.Text[end..after.End]])
            : IsFree(end, end + 1) ? Make(sentence, end, end + 1, cause, change, [mark + sentence.Text[end]])
            : null;
    }
}
