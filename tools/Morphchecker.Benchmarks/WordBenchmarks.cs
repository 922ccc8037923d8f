using BenchmarkDotNet.Attributes;
using Morphchecker.Storage;
using Morphchecker.Words;
using WeCantSpell.Hunspell;

namespace Morphchecker.Benchmarks;

/// <summary>
/// The cost of one word on one core, beside WeCantSpell.Hunspell. Run it from the root of the checkout.
/// </summary>
[MemoryDiagnoser]
public class WordBenchmarks
{
    private const int Count = 20;

    private static readonly string[] Right = (
        "вчера мы долго гуляли по набережной разговаривали о путешествиях преподаватель объяснял "
        + "студентам сложные правила русского языка потом наступил прохладный вечер"
    ).Split(' ');
    private static readonly string[] Wrong = (
        "фчера долгл гулали набирежной разгаваривали путишествиях препадаватель обяснял студентям "
        + "сложние правилов русскава язика патомки наступилъ прахладный вечир рисоваю картинов жалуваться"
    ).Split(' ');

    private readonly WordDetector detector = new(Resources.Default, new UserWords(Resources.Default, []));
    private readonly WordCorrector corrector = new(
        Resources.Default,
        Resources.Default.WordModel,
        new UserWords(Resources.Default, [])
    );
    private readonly WordList hunspell = WordList.CreateFromFiles(
        "tools/dictionaries/node_modules/dictionary-ru/index.dic"
    );

    [Benchmark(OperationsPerInvoke = Count)]
    public int LookUp()
    {
        int right = 0;
        foreach (string word in Right)
        {
            right += detector.Judge(word, inside: true) == Verdict.Right ? 1 : 0;
        }

        return right;
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public int LookUpWeCantSpell() => Right.Count(hunspell.Check);

    /// <summary>Past the cache, with every candidate diagnosed.</summary>
    [Benchmark(OperationsPerInvoke = Count)]
    public int Suggest() => Wrong.Sum(word => corrector.Rank(word, capital: false).Count);

    [Benchmark(OperationsPerInvoke = Count)]
    public int SuggestWeCantSpell() => Wrong.Sum(word => hunspell.Suggest(word).Count());
}
