using Morphchecker.Storage;
using Morphchecker.Words;

namespace Morphchecker.Grammar;

/// <summary>Takes a scanned text to its Russian sentences, with a best guess in the place of each non-word.</summary>
internal sealed class SentenceReader(Resources resources, WordChecker words)
{
    private readonly NonWordBeam beam = new(resources);

    public IEnumerable<Sentence> Read(string text, Scan scan)
    {
        int next = 0;
        foreach (var tokens in scan.Sentences(text))
        {
            var sentence = new Sentence(resources, text, tokens);
            for (int i = 0; i < sentence.Items.Length && next < scan.Wrong.Count; i++)
            {
                var (token, verdict) = scan.Wrong[next];
                if (token.Start == sentence.Token(i).Start)
                {
                    var corrections = words.Correct(token.In(text), verdict);
                    sentence.NonWords[i] = new NonWord(sentence.Items[i].Word, verdict, corrections);
                    next++;
                }
            }

            beam.Resolve(sentence);
            yield return sentence;
        }
    }
}
