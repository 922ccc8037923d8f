using Morphchecker.Grammar;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Tools.Data;
using Morphchecker.Words;

namespace Morphchecker.Tools.Grammar;

/// <summary>Runs the rules alone, with no judge.</summary>
internal sealed class RuleTrial(Resources resources)
{
    private const int LinesAtOnce = 200;

    private readonly WordChecker words = WordChecker(resources);

    public static WordChecker WordChecker(Resources resources) => new Checker(new CheckerOptions(), resources).Words;

    /// <summary>
    /// Prints the rule, the sentence with [wrong>right] and the message. After a tab a line may have its correction,
    /// both sides tokenised, and each proposal is then marked + or -.
    /// </summary>
    public static void Run(Resources resources)
    {
        var trial = new RuleTrial(resources);
        string[] lines = Console.In.ReadToEnd().Split('\n');
        foreach (string[][] rows in lines.Select(line => line.Split('\t')).Chunk(LinesAtOnce))
        {
            var proposals = trial.Check([.. rows.Select(row => row[0])]);
            foreach (var (row, found) in rows.Zip(proposals))
            {
                found.ForEach(one => Console.WriteLine(Describe(one.Sentence, one.Proposal, row)));
            }
        }
    }

    public static string Shown(Sentence sentence, Proposal proposal)
    {
        var marked = new Rewriter(strictYo: false, tokenized: false)
            .Splices(sentence, proposal.Changes)
            .Select(splice => splice with { Text = $"[{sentence.Text[splice.Start..splice.End]}>{splice.Text}]" });
        return Splice.Apply(sentence.Text, sentence.Start, sentence.End, marked);
    }

    /// <summary>For each text, what is proposed.</summary>
    public List<(Sentence Sentence, Proposal Proposal)>[] Check(string[] texts)
    {
        var reader = new SentenceReader(resources, words);
        var sentences = Array.ConvertAll(texts, text =>
            reader.Read(text, resources.WordScanner.Run(text, words.Detector)).ToList()
        );
        Sentence[] all = [.. sentences.SelectMany(own => own)];
        foreach (var (sentence, tree) in all.Zip(resources.Parser.Parse([.. all.Select(one => one.Utterance)])))
        {
            sentence.Tree = tree;
        }

        return Array.ConvertAll(sentences, own =>
            own.SelectMany(resources.RuleBook.Check, (sentence, proposal) => (sentence, proposal)).ToList()
        );
    }

    private static string Describe(Sentence sentence, Proposal proposal, string[] row)
    {
        string line = $"{proposal.Rule!.Name}\t{Shown(sentence, proposal)}\t{proposal.Message}";
        if (row.Length < 2)
        {
            return line;
        }

        var splices = new Rewriter(strictYo: false, tokenized: true).Splices(sentence, proposal.Changes);
        var pair = new SentencePair("", row[0].Split(' '), row[1].Split(' '));
        return $"{line}\t{(pair.IsHelpedBy(Splice.Apply(row[0], 0, row[0].Length, splices)) ? '+' : '-')}";
    }
}
