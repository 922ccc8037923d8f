using Morphchecker.Grammar.Judging;
using Morphchecker.Lexicon;
using Morphchecker.Morphemes;
using Morphchecker.Storage;
using Morphchecker.Text;
using Morphchecker.Words;
using Morphchecker.Words.Diagnosis;

namespace Morphchecker.Grammar.Decoding;

/// <summary>Puts the pieces of a settled sentence into words. It reads their reasons, and works out none.</summary>
internal sealed class FindingWriter(Resources resources, Language language)
{
    /// <summary>Beside a correction that is applied, those below this are noise.</summary>
    private const float LeastShown = 0.01f;

    public IEnumerable<Finding> Of(Revision revision) =>
        Spans.Of(revision.Original, revision.Pieces()).Select(piece => Of(revision.Original.Text, piece));

    private static Cause? CauseOf(string text, Note? note) =>
        note?.Cause is { } span && span.End > span.Start
            ? new Cause { Offset = span.Start, Text = text[span.Start..span.End] }
            : null;

    private static IEnumerable<string> Suggestions(string text, Piece piece)
    {
        var (start, end, first) = piece.Splice;
        var others =
            from other in piece.Note.Others
            where other.Splices[0].Start >= start && other.Splices[^1].End <= end
            where !piece.IsApplied || other.Evidence.Probability > LeastShown
            select Splice.Apply(text, start, end, other.Splices);
        return piece.Note.Evidence is null ? [] : others.Prepend(first).Distinct().Take(WordFindings.MostSuggestions);
    }

    // Of the readings of a spelling, the one that the sentence calls for.
    private static Parse? ReadingOf(Evidence evidence)
    {
        var word = evidence.Word;
        var wanted = evidence.NewWords is [var only] && only.Key == word.Form ? word.Grams : word.Intended;
        var readings = evidence.NewWords is [var one] ? one.Parses : [];
        int place = Array.FindIndex(readings, reading =>
            reading.Lexeme == evidence.To?.Lexeme && reading.Grams.Cell() == wanted.Cell()
        );
        return place >= 0 ? readings[place] : null;
    }

    private Finding Of(string text, Piece piece)
    {
        var (note, typed) = (piece.Note, text[piece.Splice.Start..piece.Splice.End]);
        var finding = (note.IsNonWord ? OfNonWord(note, piece.IsApplied) : OfProposal(note.Evidence!.Proposal)) with
        {
            Offset = piece.Splice.Start,
            Text = typed,
            Suggestions = [.. Suggestions(text, piece)],
            Confidence = Math.Round(note.Evidence?.Probability ?? 0, WordFindings.Digits),
            IsConfident = piece.IsApplied,
            Cause = CauseOf(text, note),
        };
        if (piece.Sequel is not { Evidence: { } later, IsNonWord: false })
        {
            return finding;
        }

        // The word had two faults, and each has its reason.
        return finding with
        {
            Message = $"{finding.Message} {later.Proposal.Message.In(language)}",
            Topics = [.. finding.Topics.Union(later.Proposal.Topics)],
            Confidence = Math.Min(finding.Confidence, Math.Round(later.Probability, WordFindings.Digits)),
            Cause = CauseOf(text, piece.Sequel) ?? finding.Cause,
        };
    }

    private Finding OfProposal(Proposal proposal) =>
        new()
        {
            Type = proposal.Id.Type,
            Rule = proposal.Id.Name,
            Message = proposal.Message.In(language),
            Topics = [.. proposal.Topics],
        };

    // The letters by which it differs are those of an ending, and tell nothing of the misspelling.
    private Correction OtherForm(string typed, string form)
    {
        var fault = resources.Diagnoser.Find(typed, form);
        bool isDeclined = fault is { Kind: FaultKind.Letters, Reading: { } reading } && reading.Has(Gram.Case);
        return new Correction(form, Probability: 0, isDeclined ? fault with { IsOtherForm = true } : fault);
    }

    private Finding OfNonWord(Note note, bool isApplied)
    {
        string typed = note.Sentence.Typed(note.At);
        if (note.Evidence is not { } evidence)
        {
            return WordFindings.Of(0, typed, [], isConfident: false, language);
        }

        var correction = evidence.Correction ?? OtherForm(typed, evidence.Main.Text);
        correction = correction with { Probability = evidence.Probability };
        if (correction.Fault.IsInflection && ReadingOf(evidence) is { } reading)
        {
            correction = correction.As(reading) with { Word = correction.Word };
        }

        return WordFindings.Of(0, typed, [correction], isApplied, language);
    }
}
