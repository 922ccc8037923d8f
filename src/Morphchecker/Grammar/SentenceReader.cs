using Morphchecker.Storage;
using Morphchecker.Words;

namespace Morphchecker.Grammar;

/// <summary>Takes a scanned text to its Russian sentences, with a best guess in the place of each non-word.</summary>
internal sealed class SentenceReader(Resources resources, WordChecker words)
{
    public List<Sentence> Read(string text, Scan scan)
    {
        var sentences = new List<Sentence>();
        int wrong = 0;
        foreach (var tokens in scan.Sentences(text))
        {
            var sentence = new Sentence(resources, text, tokens);
            for (int i = 0; i < sentence.Items.Length && wrong < scan.Wrong.Count; i++)
            {
                if (scan.Wrong[wrong] is var (token, verdict) && token.Start == sentence.Token(i).Start)
                {
                    sentence.NonWords[i] = new NonWord(
                        sentence.Items[i].Word,
                        verdict,
                        words.Correct(token.In(text), verdict)
                    );
                    wrong++;
                }
            }

            resources.NonWordBeam.Resolve(sentence);
            sentences.Add(sentence);
        }

        return sentences;
    }
}
