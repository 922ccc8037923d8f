using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words;

/// <summary>A rule that learners apply where it does not belong. Each is one file in Misrules.</summary>
internal abstract class Misrule
{
    /// <summary>Models store it.</summary>
    public string Name => field ??= GetType().Name;

    /// <summary>Pairs such as "столов>стола": what this misrule builds, and what was meant.</summary>
    public abstract string[] Samples { get; }
}

/// <summary>What a misrule changes. One that changes an earlier part may be followed by one for a later part.</summary>
internal enum Part
{
    Stem,

    /// <summary>The stem with the ending that suits it.</summary>
    StemAndEnding,
    Ending,
    Postfix,

    /// <summary>It combines with no other.</summary>
    Whole,
}

/// <summary>Maps a lexeme and a form to what a learner would write for them.</summary>
internal abstract class InflectionMisrule : Misrule
{
    public abstract FormClass Applies { get; }

    public abstract Part Changes { get; }

    /// <summary>Whether it explains only what no other misrule does.</summary>
    public virtual bool IsLastResort => false;

    /// <summary>Whether it fits nearly any word, and so yields to a narrower reading of the same spelling.</summary>
    public virtual bool IsGeneral => IsLastResort;

    /// <summary>The plainest draft comes first, and its variants after it: their rates are learned apart.</summary>
    /// <param name="form">What was meant.</param>
    /// <param name="draft">The right form, or what an earlier misrule has made of it.</param>
    public abstract IEnumerable<Draft> Build(Target form, Draft draft);

    /// <summary>The subtype of the error.</summary>
    public abstract FaultKind KindOf(Target form, Draft built);

    public abstract Explanation Explain(Mistake mistake);

    public bool CanFollow(InflectionMisrule first) =>
        Changes == Part.Ending ? first.Changes == Part.Stem : Changes == Part.Postfix && first.Changes < Part.Postfix;
}
