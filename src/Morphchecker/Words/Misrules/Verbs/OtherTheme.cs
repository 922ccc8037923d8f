using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words.Misrules;

/// <summary>A verb given the -а- of читать, or a verb like читать or уметь without its vowel.</summary>
internal sealed class OtherTheme : InflectionMisrule
{
    private static readonly string[] Themes = ["а", "я"];

    public override string[] Samples => ["платаю>плачу", "ищаешь>ищешь", "успишь>успеешь", "показует>показывает"];

    public override FormClass Applies => FormClass.Present;

    public override Part Changes => Part.StemAndEnding;

    public override FaultKind KindOf(Target form, Draft built) => FaultKind.StemVariant;

    public override bool IsLastResort => true;

    public override IEnumerable<Draft> Build(Target form, Draft draft)
    {
        var verb = form.Verb;
        if (verb.IsMixed)
        {
            return [];
        }

        if (!verb.IsLikeChitat)
        {
            return from stem in verb.PresentStems.Append(verb.Root).Distinct()
                where !Sounds.EndsInVowel(stem) && stem.Length > 1
                from theme in Themes
                where VerbStems.CanFollow(stem, theme)
                from built in verb.Conjugate(stem + theme, second: false)
                select built;
        }

        if (verb.They is [_, _, .., 'ы' or 'и' or 'е', 'в', 'а'])
        {
            return verb.Conjugate(verb.They[..^3] + "у", false).Concat(verb.Conjugate(verb.They[..^2], false));
        }

        return verb.Root.Length < 2 || Sounds.EndsInVowel(verb.Root)
            ? []
            : verb.Conjugate(verb.Root, second: true).Union(verb.Conjugate(verb.Root, second: false));
    }

    public override Explanation Explain(Mistake mistake) => PresentRules.Of(mistake);
}
