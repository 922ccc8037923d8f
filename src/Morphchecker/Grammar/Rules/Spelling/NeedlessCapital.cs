using Morphchecker.Lexicon;
using Morphchecker.Syntax;
using Morphchecker.Text;

namespace Morphchecker.Grammar.Rules;

/// <summary>What English or German capitalises and Russian does not: months, days, nationalities, я.</summary>
internal sealed class NeedlessCapital : Rule
{
    private static readonly HashSet<string> Lemmas =
    [
        .. "январь февраль март апрель май июнь июль август сентябрь октябрь ноябрь декабрь".Split(' '),
        .. "понедельник вторник среда четверг пятница суббота воскресенье немец француз я".Split(' '),
        .. "русский английский немецкий французский испанский итальянский китайский японский корейский".Split(' '),
        .. "американский финский шведский польский чешский турецкий арабский казахский украинский".Split(' '),
    ];

    public override RuleId Id => RuleId.Capital;

    public override string[] Topics => [Topic.Capitals];

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Я изучаю [Русский>русский] язык.",
                "Мы приедем в [Январе>январе].",
                "Урок будет в [Понедельник>понедельник].",
                "Вчера [Я>я] был дома.",
            ],
            Allows: ["Он изучает русский язык.", "Об этом писал Достоевский.", "Мы живём в Российской Федерации."]
        );

    public override IEnumerable<Proposal> Check(Tree tree) =>
        from word in tree.Words
        where
            word
                is {
                    Casing: Casing.Title,
                    Previous: { IsRussian: true, Casing: Casing.Lower } or { Index: 0, IsRussian: true }
                }
        where word.MarkBefore != Gap.Dash && word.Next?.Casing is null or Casing.Lower && IsCommonWord(word)
        let key = word.Lemma == "я" ? "sentence.no-capital-i" : "sentence.no-capital"
        select Propose(new Message(key), because: null, new Change(ChangeKind.Decapitalise, word.Index));

    private static bool IsCommonWord(Word word) =>
        word is { IsKnown: true, Item.IsDoubtful: false, Profile.Usage.IsName: false }
        && !word.Profile.Mostly(Gram.Proper)
        && (
            Lemmas.Contains(word.Lemma)
            || word.Lemma is [.., 'ч' or 'и', 'а' or 'я', 'н', 'и', 'н'] or [.., 'а' or 'о', 'н', 'е', 'ц']
        );
}
