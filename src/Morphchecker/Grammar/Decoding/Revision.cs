using Morphchecker.Grammar.Judging;

namespace Morphchecker.Grammar.Decoding;

/// <summary>
/// One sentence on its way to a text in which nothing more would be applied. Each step tries a set of changes, reads
/// the result, and withdraws the changes that brought a new finding. A step depends only on the text that it starts
/// from, so correcting the result changes nothing.
/// </summary>
internal sealed class Revision
{
    private const int MostTrials = 12;

    /// <summary>A fault that the judge gave this much before a change was there already.</summary>
    private const float Suspected = 0.05f;

    private const float LeastOffered = 0.08f;

    private readonly Sentence original;
    private readonly Decoder decoder;
    private readonly Rewriter rewriter;
    private readonly HashSet<string> disabled;
    private readonly List<Piece> queries = [];

    private Overlay made = new([], Shift: 0);
    private List<Sentence> current = [];
    private List<Piece> plan = [];
    private List<Piece>? firstPlan;
    private int trials;

    public Revision(Sentence original, Decoder decoder, Rewriter rewriter, HashSet<string> disabled)
    {
        (this.original, this.decoder, this.rewriter, this.disabled) = (original, decoder, rewriter, disabled);
        Plan([original]);
    }

    public Sentence Original => original;

    public bool IsSettled => plan.Count == 0;

    /// <summary>The sentence with the planned changes made, which is to be read next.</summary>
    public string Trial() =>
        Splice.Apply(original.Text, original.Start, original.End, made.With(plan).Select(piece => piece.Splice));

    /// <param name="read">The sentences of <see cref="Trial"/>, weighed.</param>
    /// <param name="start">Where it starts in their text.</param>
    public void Review(List<Sentence> read, int start)
    {
        var tried = new Overlay(made.With(plan), start - original.Start);
        var blamed = read.SelectMany(decoder.Choose).SelectMany(finding => Blamed(finding, tried)).ToHashSet();
        if (blamed.Count == 0)
        {
            made = tried;
            Plan(read);
        }
        else
        {
            plan.Where(piece => blamed.Contains(piece.Note)).GroupBy(piece => piece.Note).ToList().ForEach(Query);
            plan.RemoveAll(piece => blamed.Contains(piece.Note));
        }

        if (++trials == MostTrials && !IsSettled)
        {
            GiveUp();
        }
    }

    /// <summary>What is applied and what is only shown, in the order of the text.</summary>
    public List<Piece> Pieces()
    {
        var applied = made.Pieces.FindAll(piece =>
            piece.Splice.Text != original.Text[piece.Splice.Start..piece.Splice.End]
        );
        var overtaken = queries.Where(query => applied.Exists(piece => piece.Splice.Overlaps(query.Splice)));
        var dropped = overtaken.Select(query => query.Note).ToHashSet();
        var all = applied.Concat(queries.Where(query => !dropped.Contains(query.Note)));
        return [.. all.OrderBy(piece => (piece.Splice.Start, piece.Splice.End))];
    }

    private static Splice SpanOf(Sentence sentence, int item) =>
        new(sentence.Token(item).Start, sentence.Token(item).End, sentence.Typed(item));

    private static (int Start, ChangeKind Kind) PlaceOf(Evidence evidence, Overlay overlay) =>
        (overlay.Trace(SpanOf(evidence.Sentence, evidence.At)).Splice.Start, evidence.Main.Kind);

    private void Plan(List<Sentence> read)
    {
        (current, plan) = (read, []);
        foreach (var sentence in read)
        {
            var chosen = decoder.Choose(sentence);
            foreach (var evidence in chosen.Where(evidence => !disabled.Contains(evidence.Proposal.Id.Name)))
            {
                var note = NoteOf(sentence, evidence.At, evidence);
                var pieces = rewriter
                    .Splices(sentence, evidence.Proposal.Changes)
                    .Select(splice => new Piece(splice, note));
                if (decoder.Applies(evidence))
                {
                    plan.AddRange(pieces.Select(piece => piece with { IsApplied = true }));
                }
                else
                {
                    Query(pieces);
                }
            }

            QueryNonWords(sentence, chosen);
        }

        firstPlan ??= [.. plan];
    }

    // A non-word is reported however unsure its correction is.
    private void QueryNonWords(Sentence sentence, List<Evidence> chosen)
    {
        for (int at = 0; at < sentence.NonWords.Length; at++)
        {
            if (sentence.NonWords[at] is not null && !chosen.Exists(evidence => evidence.Rewrites(at)))
            {
                var own = sentence.Evidence.Where(evidence =>
                    evidence.At == at && evidence.Main.Kind == ChangeKind.Replace
                );
                var best = own.MaxBy(evidence => evidence.Probability);
                var splices = best is null ? [] : rewriter.Splices(sentence, best.Proposal.Changes);
                Query([new Piece(splices.FirstOrDefault(SpanOf(sentence, at)), NoteOf(sentence, at, best))]);
            }
        }
    }

    private Note NoteOf(Sentence sentence, int at, Evidence? evidence)
    {
        var others =
            from other in sentence.Evidence
            where other != evidence && other.Slot == evidence?.Slot && other.Main.Kind == evidence?.Main.Kind
            where other.Probability >= LeastOffered || other.Matter == Matter.NonWord
            orderby other.Probability descending
            let traced = rewriter.Splices(sentence, other.Proposal.Changes).ConvertAll(made.Trace)
            where traced.Count > 0 && traced.TrueForAll(splice => splice.Touched.Count == 0)
            select (other, traced.ConvertAll(splice => splice.Splice));
        return new Note(sentence, at, evidence)
        {
            Cause = evidence?.Proposal.Cause is { } cause ? made.Trace(SpanOf(sentence, cause)).Splice : null,
            Others = [.. others],
        };
    }

    // A later reading of the same place knows more, and replaces the earlier.
    private void Query(IEnumerable<Piece> pieces)
    {
        List<Piece> traced = [.. pieces.Select(piece => new Piece(made.Trace(piece.Splice).Splice, piece.Note))];
        var earlier = queries.Where(query => traced.Exists(piece => piece.Splice.Overlaps(query.Splice)));
        var outdated = earlier.Select(query => query.Note).ToHashSet();
        queries.RemoveAll(query => outdated.Contains(query.Note));
        queries.AddRange(traced);
    }

    /// <summary>The planned notes that are to blame for a finding in the changed sentence.</summary>
    private IEnumerable<Note> Blamed(Evidence finding, Overlay tried)
    {
        var sentence = finding.Sentence;
        var redone = rewriter
            .Splices(sentence, finding.Proposal.Changes)
            .SelectMany(splice => tried.Trace(splice).Touched)
            .ToList();

        // A corrected spelling may still need another form, a name a capital and a preposition another shape: those are
        // no new faults.
        bool isSequel =
            redone.Exists(piece => piece is { Note.IsNonWord: true, Sequel: null }) && finding.Matter != Matter.NonWord;
        if (
            isSequel
            || finding.Repair == Repair.Capital
            || finding.Proposal.Id == RuleId.PrepositionShape && redone.Count == 0
        )
        {
            return [];
        }

        if (redone.Count == 0 && finding.Matter == Matter.Word && !WasSuspected(finding, tried))
        {
            var deciding = sentence.Tree.Words.Where(word =>
                word.Index == finding.Proposal.Cause || Decoder.AreLinked(word, finding.Word)
            );
            redone.AddRange(deciding.SelectMany(word => tried.Trace(SpanOf(sentence, word.Index)).Touched));
            redone.RemoveAll(piece => (piece.Sequel ?? piece.Note).Evidence!.Matter != Matter.Word);
        }

        return redone
            .Select(piece => piece.Sequel ?? piece.Note)
            .Where(note => plan.Exists(piece => piece.Note == note));
    }

    private bool WasSuspected(Evidence finding, Overlay tried) =>
        current
            .SelectMany(sentence => sentence.Evidence)
            .Any(earlier => earlier.Probability >= Suspected && PlaceOf(earlier, made) == PlaceOf(finding, tried));

    // Changes that never settle are shown and not made.
    private void GiveUp()
    {
        (made, plan) = (new Overlay([], Shift: 0), []);
        firstPlan!.GroupBy(piece => piece.Note).ToList().ForEach(Query);
    }
}
