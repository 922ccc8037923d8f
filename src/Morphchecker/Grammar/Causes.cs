using Morphchecker.Grammar.Checks;
using Morphchecker.Grammar.Models;
using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Text;

namespace Morphchecker.Grammar;

/// <summary>Names the rule and the cause of a change to a real word or a mark, from the sentence as it reads once corrected.</summary>
/// <param name="resources">The models.</param>
/// <param name="sentence">The sentence as written.</param>
/// <param name="items">Its items, corrected.</param>
/// <param name="tags">Their readings.</param>
/// <param name="russian">Whether to explain in Russian.</param>
internal sealed class Causes(Resources resources, Sentence sentence, Item[] items, Parse?[] tags, bool russian)
{
    private readonly Phrases phrases = new(items, tags);

    private Language Language => russian ? Language.Russian : Language.English;

    public (RuleId Rule, string Message) Of(ModelProposal change, string written)
    {
        int at = change.Start;
        string typed = sentence.Typed(at);
        return change.Change switch
        {
            Repair.Form => OfForm(
                at,
                tags[at] is { } tag && tag.Lexeme == change.To!.Value.Lexeme ? tag : change.To!.Value,
                written
            ),
            Repair.Aspect => (
                RuleId.Aspect,
                change.To!.Value.Has(Gram.Perf)
                    ? Say(
                        $"A single, completed action takes the perfective «{change.To.Value.Lemma}».",
                        $"Однократное завершённое действие требует совершенного вида: «{change.To.Value.Lemma}»."
                    )
                    : Say(
                        $"A process or a repeated action, and any verb after «буду» or «начать», takes the imperfective «{change.To.Value.Lemma}».",
                        $"Процесс или повторяющееся действие, как и глагол после «буду» или «начать», требует несовершенного вида: «{change.To.Value.Lemma}»."
                    )
            ),
            Repair.Voice => (
                RuleId.Reflexive,
                written.Length > typed.Length
                    ? Say(
                        $"With no direct object the verb needs -ся: «{written}».",
                        $"Без прямого дополнения глаголу нужно -ся: «{written}»."
                    )
                    : Say(
                        $"The verb acts on something else here, so it has no -ся: «{written}».",
                        $"Действие здесь направлено на объект, поэтому -ся не нужно: «{written}»."
                    )
            ),
            Repair.Preposition or Repair.AddPreposition or Repair.DropPreposition => (
                RuleId.Preposition,
                OfPreposition(change, typed)
            ),
            Repair.Shape => (
                RuleId.PrepositionShape,
                Say(
                    $"Before «{Word(at + 1)}» the preposition «{typed}» takes the shape «{written}».",
                    $"Перед словом «{Word(at + 1)}» предлог «{typed}» принимает вид «{written}»."
                )
            ),
            Repair.Confusion => (
                RuleId.ConfusedWord,
                Say(
                    $"«{typed}» is a word, but the one that fits here is spelled «{written}».",
                    $"Слово «{typed}» существует, но по смыслу здесь нужно «{written}»."
                )
            ),
            Repair.Spacing => (
                RuleId.Spacing,
                Words.Diagnosis.Explanations.Of(
                    new(Words.Diagnosis.FaultKind.Spacing, null, 0, "", ""),
                    written,
                    Language
                )
            ),
            Repair.Phrase => (
                RuleId.Phrase,
                Say(
                    $"Teachers usually rewrite this as «{written}».",
                    $"Преподаватели обычно исправляют это на «{written}»."
                )
            ),
            Repair.Capital => (
                RuleId.Capital,
                change.Support < 0
                    ? Say(
                        "Months, days, nationalities and their adjectives take no capital in Russian.",
                        "Названия месяцев, дней недели, национальностей и прилагательные от них пишутся со строчной буквы."
                    )
                : change.IsRuled
                    ? Say("A sentence starts with a capital letter.", "Предложение начинается с прописной буквы.")
                : Say("A name takes a capital letter.", "Имя собственное пишется с прописной буквы.")
            ),
            _ => OfMark(change),
        };
    }

    private string Say(string english, string inRussian) => russian ? inRussian : english;

    private string Word(int at) =>
        items[at].Word == sentence.Items[at].Word && !items[at].IsDoubtful
            ? Letters.Normalize(sentence.Typed(at)) is var plain
            && (at > 0 || tags[at]?.Has(Gram.Proper) == true)
            && items[at].Casing != Casing.Lower
                ? sentence.Typed(at)
                : plain
            : tags[at]?.Word ?? items[at].Word.Key;

    private string Names(Gram grams) => FormNames.List(grams, Language);

    private (RuleId, string) OfForm(int at, Parse right, string written)
    {
        var wrong = sentence.Items[at].Word;
        var grams = right.Grams;
        bool Had(Gram categories) =>
            Array.Exists(wrong.Parses, p => p.Lexeme == right.Lexeme && ((p.Grams ^ grams) & categories) == 0);
        if (FormCheck.DiffersInSoftSign(wrong.Key, Letters.Key(written)))
        {
            return (
                RuleId.Tsya,
                grams.Has(Gram.Infn)
                    ? Say(
                        "This is an infinitive (что делать?), so it ends in -ться.",
                        "Это инфинитив (что делать?), поэтому пишется -ться."
                    )
                    : Say(
                        "This is the third person (что делает?), so it ends in -тся.",
                        "Это форма 3-го лица (что делает?), поэтому пишется -тся."
                    )
            );
        }

        string needed = Say(
            $"The sentence needs the {FormNames.Of(grams, Language)} here: «{written}».",
            $"Здесь нужна другая форма ({FormNames.Of(grams, Language)}): «{written}»."
        );
        if (
            grams.Has(Gram.Verb | Gram.Adjs | Gram.Prts)
            && (Had(Gram.PartOfSpeech | Gram.Tense | Gram.Impr) || wrong.Has(Gram.Infn))
        )
        {
            string form = Names(grams & (Gram.Number | Gram.Gender | Gram.Person));
            return (
                RuleId.SubjectAgreement,
                phrases.SubjectOf(at) is >= 0 and var subject
                    ? Say(
                        $"The predicate agrees with its subject «{Word(subject)}»: {form}.",
                        $"Сказуемое согласуется с подлежащим «{Word(subject)}»: {form}."
                    )
                    : needed
            );
        }

        if (!grams.Has(Gram.Case) || !Had(Gram.PartOfSpeech))
        {
            return (
                RuleId.WordForm,
                grams.Has(Gram.Infn) && phrases.GovernorOf(at, verbsOnly: true) is >= 0 and var verb
                    ? Say(
                        $"«{Word(verb)}» is followed by an infinitive.",
                        $"После слова «{Word(verb)}» нужен инфинитив."
                    )
                    : needed
            );
        }

        if (
            grams.Has(Gram.Modifier | Gram.Numr)
            && phrases.NounOf(at) is >= 0 and var noun
            && !(grams.Has(Gram.Numr) && grams.Has(Gram.Nomn | Gram.Accs))
        )
        {
            string form = Names(
                grams & (Gram.Number | Gram.Gender | (noun < at && !grams.Has(Gram.Prtf) ? 0 : Gram.Case))
            );
            return (
                RuleId.ModifierAgreement,
                Say(
                    $"«{written}» agrees with «{Word(noun)}»: {form}.",
                    $"«{written}» согласуется со словом «{Word(noun)}»: {form}."
                )
            );
        }

        bool numberOnly = Had(Gram.Case) && !Had(Gram.Case | Gram.Number);
        var rule =
            grams.Has(Gram.Modifier) ? RuleId.ModifierAgreement
            : numberOnly && !(phrases.OpenerOf(at) is >= 0 and var opener && phrases.IsNumeral(opener)) ? RuleId.Number
            : RuleId.Case;
        return (
            rule,
            (
                rule == RuleId.Number || grams.Has(Gram.Nomn) && !grams.Has(Gram.Nominal)
                    ? null
                    : OfCase(at, right, Had(Gram.Case | Gram.Number))
            ) ?? needed
        );
    }

    private string? OfCase(int at, Parse right, bool sameCell)
    {
        int opener = phrases.OpenerOf(at);
        string name = Names(right.Grams & Gram.Case),
            inCase = russian ? name.Replace("ый падеж", "ого падежа", StringComparison.Ordinal) : name;
        if (sameCell && right.Has(Gram.Npro))
        {
            return Say(
                "A third-person pronoun starts with н after a preposition, and only there.",
                "Местоимение 3-го лица начинается с «н» только после предлога."
            );
        }

        if (right.Has(Gram.Nomn) && opener < 0)
        {
            return Say(
                "The subject, and a noun that names it, stand in the nominative.",
                "Подлежащее и именная часть сказуемого стоят в именительном падеже."
            );
        }

        if (opener >= 0 && phrases.IsNumeral(opener))
        {
            string form = Names(right.Grams & (Gram.Case | Gram.Number));
            return Say(
                $"«{Word(opener)}» takes the {form} here.",
                $"После «{Word(opener)}» здесь нужна форма: {form}."
            );
        }

        if (opener >= 0)
        {
            bool only = Prepositions.Cases(items[opener].Word.Key) == (right.Grams & Gram.Case);
            return Say(
                $"«{Word(opener)}» takes the {inCase}{(only ? "" : " here")}.",
                $"Предлог «{Word(opener)}» {(only ? "" : "здесь ")}требует {inCase}."
            );
        }

        // A governor is named only when native text shows that it takes this case.
        foreach (
            int governor in (ReadOnlySpan<int>)
                [phrases.GovernorOf(phrases.StartOf(at)), phrases.GovernorOf(phrases.StartOf(at), verbsOnly: true)]
        )
        {
            if (
                governor >= 0
                && tags[governor] is { } head
                && (head.Has(Gram.Noun) ? right.Has(Gram.Gent) : resources.Government.Count(head, "", right.Grams) > 0)
            )
            {
                return Say($"«{head.Lemma}» takes the {inCase} here.", $"Слово «{head.Lemma}» здесь требует {inCase}.");
            }
        }

        return null;
    }

    private string OfPreposition(ModelProposal change, string typed)
    {
        int governor = phrases.GovernorOf(change.Start, verbsOnly: true),
            noun = Math.Min(change.End, items.Length - 1);
        noun = phrases.Is(noun, Gram.Modifier) && phrases.NounOf(noun) is var found && found > noun ? found : noun;
        string right = change.Words.FirstOrDefault("");
        bool governed =
            governor >= 0
            && tags[governor]!.Value.Lemma != "быть"
            && resources.Government.Count(tags[governor]!.Value, right, Gram.Case) > 4
            && !(right is "в" or "на" or "во" && Prepositions.Base(typed) is "в" or "на");
        string cause = governed ? tags[governor]!.Value.Lemma : tags[noun]?.Lemma ?? Word(noun);
        return change.Change switch
        {
            Repair.DropPreposition => Say(
                $"«{cause}» needs no preposition here.",
                $"При слове «{cause}» предлог здесь не нужен."
            ),
            Repair.AddPreposition => Say(
                $"«{cause}» needs the preposition «{right}» here.",
                $"При слове «{cause}» здесь нужен предлог «{right}»."
            ),
            _ => Say(
                $"«{cause}» goes with «{right}» here, not «{typed}».",
                $"Со словом «{cause}» здесь употребляется «{right}», а не «{typed}»."
            ),
        };
    }

    private (RuleId, string) OfMark(ModelProposal change)
    {
        int at = change.Start;
        string word = Word(at);
        if (change.Gap != Gap.Comma)
        {
            return change.Gap == Gap.Dash
                ? (
                    RuleId.Dash,
                    Say(
                        $"A dash stands for the missing verb before «{word}».",
                        $"Перед словом «{word}» на месте пропущенной связки ставится тире."
                    )
                )
                : (
                    RuleId.NeedlessComma,
                    Say(
                        $"No clause or aside starts or ends before «{word}», so no comma is needed.",
                        $"Перед словом «{word}» не начинается и не кончается ни придаточное, ни оборот: запятая не нужна."
                    )
                );
        }

        return MarkCheck.StartsClause(items, at)
            ? (
                RuleId.ClauseComma,
                word is "а" or "но"
                    ? Say($"A comma goes before «{word}».", $"Перед союзом «{word}» ставится запятая.")
                    : Say(
                        $"«{word}» opens a clause, which a comma sets off.",
                        $"Со слова «{word}» начинается новая часть предложения: перед ней нужна запятая."
                    )
            )
            : (
                RuleId.MissingComma,
                phrases.Is(at, Gram.Grnd | Gram.Prtf)
                    ? Say(
                        $"The phrase that starts with «{word}» is set off by commas.",
                        $"Оборот, который начинается словом «{word}», выделяется запятыми."
                    )
                : items[at].Word.Has(Gram.Prnt) || items[at - 1].Word.Has(Gram.Prnt)
                    ? Say("A parenthetical word is set off by commas.", "Вводное слово выделяется запятыми.")
                : Say(
                    $"A clause, an aside or an item of a list ends before «{word}», so a comma is needed.",
                    $"Перед словом «{word}» кончается часть предложения, оборот или однородный член: нужна запятая."
                )
            );
    }
}
