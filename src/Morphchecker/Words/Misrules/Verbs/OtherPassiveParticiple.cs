using Morphchecker.Lexicon;
using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words.Misrules;

/// <summary>A passive participle with the wrong one of -нн-, -енн- and -т-, or without its mutation.</summary>
internal sealed class OtherPassiveParticiple : InflectionMisrule
{
    public override string[] Samples =>
        ["закрынный>закрытый", "сделатый>сделанный", "бросенный>брошенный", "получин>получен"];

    public override FormClass Applies => FormClass.Participle;

    public override Part Changes => Part.Stem;

    public override FaultKind KindOf(Target form, Draft built) => FaultKind.StemVariant;

    public override IEnumerable<Draft> Build(Target form, Draft draft) =>
        form.Has(Gram.Pssv) ? Stems(form).Distinct().Select(stem => draft with { Stem = stem }) : [];

    public override Explanation Explain(Mistake mistake)
    {
        var verb = mistake.Form.Verb;
        string stem = mistake.Right.Stem.TrimEnd('н');
        var mutation = stem is [.., 'е'] ? Sounds.Between(verb.Root, stem[..^1]) : null;
        string key = stem switch
        {
            _ when !mistake.Form.Has(Gram.Past) => "verbs.participle-present-passive",
            [.., 'т'] => "verbs.participle-t",
            [.., 'а' or 'я'] when stem == verb.Infinitive.Stem => "verbs.participle-nn",
            _ when mutation is not null => "verbs.participle-mutation",
            [.., 'е'] when verb.Infinitive.Stem is [.., 'и'] || verb.Infinitive.Ending != "ть" =>
                "verbs.participle-enn",
            _ => "verbs.participle-exception",
        };
        var rule = mistake.Say(key, ("from", mutation?.From), ("to", mutation?.To));
        string[] topics = mutation is null
            ? [Topic.ParticipleGerund]
            : [Topic.ParticipleGerund, Topic.ConsonantMutation];
        return new Explanation(rule, topics).WithModel();
    }

    private static IEnumerable<string> Stems(Target form)
    {
        var verb = form.Verb;
        string infinitive = verb.Infinitive.Stem;
        if (!form.Has(Gram.Past))
        {
            return [infinitive + "ем", verb.They + "ем", verb.They + "им"];
        }

        string n = form.Is(FormClass.Short) ? "н" : "нн";
        string[] roots = verb.IsLikeChitat
            ? [verb.Root]
            : [verb.Root, .. verb.PresentStems, .. Sounds.Mutate(verb.Root).Take(2)];
        string[] whole = Sounds.EndsInVowel(infinitive) ? [infinitive + n, infinitive + "т"] : [];
        string[] withT = form.Right.Stem is [.., 'т']
            ? [infinitive + "ен" + n[1..], infinitive + "ва" + n, infinitive + "те" + n]
            : [];
        return
        [
            .. whole,
            .. withT,
            .. roots.Select(root => root + "е" + n),
            .. verb.IsLikeChitat ? [] : roots.Select(root => root + "а" + n),
        ];
    }
}
